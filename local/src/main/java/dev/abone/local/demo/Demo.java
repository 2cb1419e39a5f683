package dev.abone.local.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.local.Api;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A made-up alarm company with three months behind it, entered through the API as its staff would. */
public final class Demo {
    private static final int DAYS_OF_HISTORY = 80;
    private static final int DAYS_BETWEEN_COLLECTIONS = 10;
    private static final String COMPANY = "Örnek Güvenlik Sistemleri A.Ş.";
    private static final int SITES = 36;

    private final Api api;
    private final List<String> subscriptions = new ArrayList<>();
    private final Set<String> slowPayers = new HashSet<>();

    public Demo(Api api) {
        this.api = api;
    }

    public static LocalDate firstDay(LocalDate today) {
        return today.minusDays(DAYS_OF_HISTORY);
    }

    public void fill(LocalDate today) {
        introduceTheCompany();
        for (int n = 0; n < SITES; n++) {
            subscribe(new DemoCustomer(n));
        }
        for (int day = DAYS_BETWEEN_COLLECTIONS; day <= DAYS_OF_HISTORY; day += DAYS_BETWEEN_COLLECTIONS) {
            moveTo(firstDay(today).plusDays(day));
            if (day == DAYS_OF_HISTORY / 2) {
                changeMinds();
            }
            if (day < DAYS_OF_HISTORY) {
                collect();
            }
        }
    }

    private void introduceTheCompany() {
        api.patch(
                "/v1/settings/company",
                Map.of(
                        "name",
                        COMPANY,
                        "tax_number",
                        "1234567890",
                        "tax_office",
                        "Kadıköy",
                        "address",
                        "Örnek Caddesi No: 1",
                        "district",
                        "Kadıköy",
                        "city",
                        "İstanbul",
                        "email",
                        "muhasebe@example.com",
                        "phone",
                        "+90 216 000 00 00",
                        "payment_instructions",
                        "Havale ve EFT açıklamasına fatura numarasını yazınız.",
                        "footer",
                        COMPANY));
        api.post(
                "/v1/bank-accounts",
                Map.of(
                        "country",
                        "TR",
                        "bank_name",
                        "Örnek Bankası",
                        "account_holder",
                        COMPANY,
                        "iban",
                        "TR330006100519786457841326"));
    }

    private void subscribe(DemoCustomer who) {
        String customer = api.post("/v1/customers", who.customer()).path("id").asText();
        Map<String, Object> subscription = new HashMap<>(who.subscription());
        subscription.put("customer_id", customer);
        subscription.put(
                "site_id",
                api.post("/v1/customers/" + customer + "/sites", who.site())
                        .path("id")
                        .asText());
        subscription.put(
                "payment_method_id",
                api.post("/v1/customers/" + customer + "/payment-methods", who.paymentMethod())
                        .path("id")
                        .asText());
        subscriptions.add("/v1/subscriptions/"
                + api.post("/v1/subscriptions", subscription).path("id").asText());
        if (who.paysLate()) {
            slowPayers.add(customer);
        }
    }

    private void changeMinds() {
        api.post(subscriptions.get(5) + "/pause", Map.of("reason", "Tadilat nedeniyle kapalı"));
        api.post(subscriptions.get(11) + "/cancel", Map.of("reason", "İş yeri devredildi"));
        api.post(
                subscriptions.get(7) + "/cancel", Map.of("reason", "Müşteriye ulaşılamıyor", "write_off_unpaid", true));
        api.patch(subscriptions.get(0), Map.of("items", DemoCustomer.items(3300)));
    }

    /** The office's round of cash and transfers. */
    private void collect() {
        for (JsonNode invoice : api.get("/v1/invoices?status=overdue&limit=200").path("data")) {
            String collection = invoice.path("collection").asText();
            if (!collection.equals("card")
                    && !slowPayers.contains(invoice.path("customer_id").asText())) {
                api.post("/v1/payments", Map.of("invoice_id", invoice.path("id").asText(), "method", collection));
            }
        }
    }

    private void moveTo(LocalDate date) {
        api.post("/v1/sandbox/clock", Map.of("date", date.toString()));
    }
}
