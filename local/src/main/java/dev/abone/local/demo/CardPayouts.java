package dev.abone.local.demo;

import static dev.abone.local.demo.Demo.text;
import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.StringJoiner;

/** The sandbox provider's weekly payouts. All but the newest have reached the bank, and one of those names no sender. */
final class CardPayouts {
    private CardPayouts() {}

    static void receive(Office office, LocalDate firstDay, LocalDate today) {
        office.patch("providers/sandbox", "{reconcile_from: ?}", firstDay.toString());
        office.post("sandbox/clock", "{date: ?}", today.toString());
        List<JsonNode> payouts = office.all("payouts?status=expected").stream()
                .filter(payout -> text(payout, "currency").equals("TRY"))
                .sorted(comparing(payout -> text(payout, "date")))
                .toList();
        StringJoiner statement = new StringJoiner("\n").add("Tarih;Açıklama;Tutar");
        for (int i = 0; i < payouts.size() - 1; i++) {
            String words = i == payouts.size() - 2 ? "GELEN EFT POS HAKEDİŞİ" : "EFT SANDBOX ÖDEME HİZMETLERİ";
            statement.add(String.join(";", text(payouts.get(i), "date"), words, text(payouts.get(i), "amount")));
        }
        office.upload("bank-statements", statement.toString());
    }
}
