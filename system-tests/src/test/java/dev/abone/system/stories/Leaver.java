package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import java.util.List;

/** Three ways to go: with a write-off, with the debt kept, and at the period's end. */
public class Leaver extends Story {
    private Subscriber forgiven;
    private Subscriber pursued;
    private Subscriber polite;

    public Leaver() {
        on("01-10", "three subscribe", () -> {
            String terms =
                    "type: 'manual_bank', billing_day: 15, vat_rate: 20, items: [{description: 'Alarm', unit_price: 1000}]";
            forgiven = subscribe(customer("Şafak Tekstil"), terms);
            pursued = subscribe(customer("İnci Kuaför"), terms);
            polite = cardSubscriber("Güneş Kırtasiye", "tok_ok");
        });
        on("02-04", "they cancel, two of them before February's billing day", () -> {
            pay(forgiven.invoice(0), "bank_transfer", "200.00");
            forgiven.act("periods/2027-03-01/bill", "{}").expect(200);
            settle();
            forgiven.act("cancel", "{reason: 'Kapandı', write_off_unpaid: true}")
                    .expect(200)
                    .has("{status: 'cancelled', access: 'none'}");
            pursued.act("cancel", "{reason: 'Taşındı'}").expect(200);
            polite.act("cancel", "{at_period_end: true}").expect(200).has("{status: 'active', ends_on: '2027-02-09'}");
        });
        on("02-04", "the started months are written off, and the one that never starts is cancelled", () -> {
            assertThat(forgiven.periods().column("start", "status"))
                    .containsExactly("2027-01-01 write_off", "2027-02-01 write_off", "2027-03-01 skipped");
            invoice(forgiven.invoice(0))
                    .has(
                            "{status: 'written_off', amount_paid: '200.00', amount_written_off: '1000.00', balance: '0.00'}");
            assertThat(entries(forgiven.invoice(0))).endsWith("bad_debt receivables 1000.00");
            invoice(forgiven.invoice(2)).has("{status: 'cancelled'}");
            forgiven.act("resume", "{}").refused(409, "cancelled");
        });
        on("02-10", "the third has ended with its period", () -> {
            assertThat(polite.status()).isEqualTo("cancelled");
            assertThat(polite.periods().column("status")).containsExactly("paid");
        });
        on("04-01", "the kept debt can still be paid, and so can one that was written off", () -> {
            assertThat(pursued.invoices().column("status", "due_date"))
                    .containsExactly("overdue 2027-02-15", "overdue 2027-01-15");
            pay(pursued.invoice(0), "cash");
            pay(forgiven.invoice(0), "cash", "1000.00");
        });
        on("04-01", "which brings neither back", () -> {
            assertThat(List.of(pursued.status(), forgiven.status())).containsOnly("cancelled");
            assertThat(forgiven.firstPeriods(1)).containsExactly("2027-01-01 paid 1200.00");
            assertThat(entries(forgiven.invoice(0))).endsWith("cash bad_debt 1000.00");
        });
    }
}
