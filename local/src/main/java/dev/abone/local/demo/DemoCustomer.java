package dev.abone.local.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The n-th made-up business of the demo. The same n always gives the same one. */
record DemoCustomer(int n) {
    private static final List<String> NAMES = List.of(
            "Işık", "Çınar", "Güneş", "Poyraz", "Defne", "Yakamoz", "Şafak", "Lodos", "Erguvan", "İnci", "Doruk");
    private static final List<String> TRADES =
            List.of("Kuyumculuk", "Eczanesi", "Market", "Optik", "Nakliyat", "Pastanesi", "Tekstil");
    private static final List<String> DISTRICTS =
            List.of("Kadıköy", "Üsküdar", "Beşiktaş", "Şişli", "Bakırköy", "Maltepe");
    private static final List<String> TYPES = List.of(
            "recurring_card",
            "manual_cash",
            "recurring_card",
            "manual_bank",
            "recurring_card",
            "internet_only",
            "annual",
            "manual_cash");
    private static final List<String> TEAMS = List.of("Anadolu ekibi", "Avrupa ekibi");

    Map<String, Object> customer() {
        return Map.of(
                "name",
                pick(NAMES) + " " + pick(TRADES),
                "email",
                "musteri" + n + "@example.com",
                "city",
                "İstanbul",
                "district",
                pick(DISTRICTS),
                "address",
                "Örnek Sokak No: " + (n + 1));
    }

    Map<String, Object> site() {
        return Map.of(
                "name",
                pick(DISTRICTS) + " şubesi",
                "account_no",
                String.format(Locale.ROOT, "%06d", 1200 + 7 * n),
                "city",
                "İstanbul",
                "district",
                pick(DISTRICTS));
    }

    Map<String, Object> paymentMethod() {
        return switch (pick(TYPES)) {
            case "recurring_card", "annual" ->
                Map.of(
                        "type",
                        "card",
                        "provider",
                        "sandbox",
                        "token",
                        n % 14 == 2 ? "tok_declined" : "tok_ok",
                        "card_last4",
                        String.format(Locale.ROOT, "%04d", 137 * (n + 3) % 10_000));
            case "manual_cash" -> Map.of("type", "cash");
            default -> Map.of("type", "bank_transfer");
        };
    }

    Map<String, Object> subscription() {
        int monthly = 750 + 150 * (n * 7 % 13);
        return Map.of(
                "type",
                pick(TYPES),
                "items",
                items(pick(TYPES).equals("annual") ? 12 * monthly : monthly),
                "billing_day",
                1 + n * 5 % 28,
                "cost",
                "100.00",
                "sold_by",
                "Merkez ofis",
                "managed_by",
                pick(TEAMS));
    }

    boolean paysLate() {
        return n % 12 == 7;
    }

    static List<Map<String, Object>> items(int basePrice) {
        return List.of(
                Map.of("description", "Alarm izleme", "unit_price", basePrice),
                Map.of("description", "SMS", "unit_price", 50),
                Map.of("description", "Hat", "unit_price", 100));
    }

    private String pick(List<String> values) {
        return values.get(n % values.size());
    }
}
