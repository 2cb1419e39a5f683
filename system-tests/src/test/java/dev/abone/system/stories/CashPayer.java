package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** Pays in parts, late, too much, and ahead of time. */
public class CashPayer extends Story {
    private Subscriber shop;

    public CashPayer() {
        on("01-01", "subscribes and pays a part", () -> {
            shop = subscribe(
                    customer("Defne Pastanesi"),
                    "type: 'manual_cash', items: [{description: 'Alarm', unit_price: 1000}]");
            pay(shop.invoice(0), "cash", "400.00");
        });
        on(
                "01-01",
                "the invoice is partly paid",
                () -> invoice(shop.invoice(0)).has("{status: 'partially_paid', tax: '0.00', balance: '600.00'}"));
        on("01-10", "is past due, and pays too much", () -> {
            assertThat(shop.status()).isEqualTo("past_due");
            pay(shop.invoice(0), "cash", "850.00");
        });
        on("01-10", "is active again, with the rest as credit", () -> {
            assertThat(shop.status()).isEqualTo("active");
            invoice(shop.invoice(0)).has("{status: 'paid', amount_paid: '1000.00', paid_on: '2027-01-10'}");
            assertThat(balanceOf(shop.customer())).isEqualTo("250.00");
        });
        on("02-01", "the credit goes to February; pays the rest, and March ahead of time", () -> {
            assertThat(balanceOf(shop.customer())).isEqualTo("0.00");
            pay(shop.invoice(1), "cash").has("{amount: '750.00'}");
            Answer march = shop.act("periods/2027-03-01/bill", "{}")
                    .expect(200)
                    .has("{due_date: '2027-03-01', status: 'pending'}");
            pay(march.text("invoice_id"), "bank_transfer").has("{amount: '1000.00'}");
        });
        on("03-08", "March is not billed again", () -> {
            assertThat(shop.invoices().column("status", "issue_date"))
                    .containsExactly("paid 2027-02-01", "paid 2027-02-01", "paid 2027-01-01");
            assertThat(shop.firstPeriods(3))
                    .containsExactly("2027-01-01 paid 1000.00", "2027-02-01 paid 1000.00", "2027-03-01 paid 1000.00");
        });
    }
}
