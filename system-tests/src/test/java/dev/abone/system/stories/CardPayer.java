package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.util.List;

/** E1 and E2: an alarm contract on a card that works. */
public class CardPayer extends Story {
    private Subscriber shop;

    public CardPayer() {
        on("01-10", "subscribes, and has a year's schedule", () -> {
            String customer = customer("Işık Kuyumculuk");
            shop = subscribe(
                    customer,
                    "site_id: '%s', type: 'recurring_card', payment_method_id: '%s', billing_day: 5, cost: '100.00', items: "
                            + ALARM_ITEMS,
                    site(customer, "Kapalıçarşı", "000417"),
                    card(customer, "tok_ok"));
            shop.read().has("""
                    {status: 'active', currency: 'TRY', subtotal: '3450.00', tax: '690.00', total: '4140.00', profit: '4040.00',
                     margin: '3350.00', current_period: {start: '2027-01-01', end: '2027-01-31'}}""");
            assertThat(shop.periods().column("start", "due_date"))
                    .hasSize(13)
                    .startsWith("2027-01-01 2027-01-10", "2027-02-01 2027-02-05");
        });
        on("01-10", "January is invoiced and charged at once", () -> {
            invoice(shop.invoice(0)).has("""
                    {status: 'paid', issue_date: '2027-01-10', due_date: '2027-01-10', total: '4140.00', amount_paid: '4140.00', balance: '0.00',
                     site: {account_no: '000417'},
                     lines: [{amount: '3300.00', tax: '660.00'}, {amount: '50.00', tax: '10.00'}, {amount: '100.00', tax: '20.00'}]}""");
            assertThat(entries(shop.invoice(0)))
                    .containsExactly(
                            "receivables revenue 3450.00",
                            "receivables vat_payable 690.00",
                            "provider_clearing receivables 4140.00");
        });
        on(
                "02-04",
                "February waits for its billing day",
                () -> assertThat(shop.invoices().rows()).hasSize(1));
        on("04-01", "three months are paid, each charged once, and the schedule has rolled on", () -> {
            assertThat(shop.firstPeriods(4))
                    .containsExactly(
                            "2027-01-01 paid 4140.00",
                            "2027-02-01 paid 4140.00",
                            "2027-03-01 paid 4140.00",
                            "2027-04-01 pending 4140.00");
            assertThat(shop.periods().rows()).hasSize(16);
            for (int month = 0; month < 3; month++) {
                assertThat(taken(shop.invoice(month))).containsExactly("4140.00");
            }
        });
        on("04-01", "a partner has seen each payment on Kafka", () -> {
            List<JsonNode> recorded = new Topics(abone)
                    .eventsOf(shop.customer(), "abone.payment").stream()
                            .filter(event -> event.path("type").asText().equals("payment.recorded"))
                            .toList();
            assertThat(recorded)
                    .extracting(event -> event.at("/data/date").asText() + " "
                            + event.at("/data/amount").asText())
                    .containsExactly("2027-01-10 4140.00", "2027-02-05 4140.00", "2027-03-05 4140.00");
        });
    }
}
