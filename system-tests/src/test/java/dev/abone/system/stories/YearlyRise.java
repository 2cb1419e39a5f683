package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** A bulk price change, its dry run and its mark on MRR, in a currency that no other test uses. */
public class YearlyRise extends Story {
    private static final String RISE =
            "{percent: '44.38', effective_from: '2027-03-01', filter: {managed_by: 'Zam ekibi'}, reason: 'Yıllık zam'}";

    private Subscriber raised;
    private Subscriber spared;

    public YearlyRise() {
        on("01-20", "two subscribe", () -> {
            String customer = admin.post("/v1/customers", "{name: 'Bakı MMC', country: 'AZ', currency: 'AZN'}")
                    .id();
            String terms = "payment_method_id: '" + card(customer, "tok_ok")
                    + "', items: [{description: 'A', unit_price: 1000}]";
            raised = subscribe(customer, terms + ", managed_by: 'Zam ekibi'");
            spared = subscribe(customer, terms);
        });
        on("02-10", "the rise is previewed and made, and a dry run shows it", () -> {
            admin.post("/v1/price-changes/preview", RISE)
                    .expect(200)
                    .has("{subscriptions: 1, currencies: {AZN: {old_mrr: '1000.00', new_mrr: '1443.80'}}}");
            admin.post("/v1/price-changes", RISE).expect(201).has("{completed: true, subscriptions: 1}");
            settle();
            String lastChange = admin.get("/v1/audit?limit=1").text("data.0.id");
            Answer rehearsed = admin.post("/v1/billing-runs", "{dry_run: true, date: '2027-03-20'}")
                    .expect(200);
            assertThat(rehearsed.rows("bills"))
                    .filteredOn(bill -> bill.text("currency").equals("AZN"))
                    .extracting(bill -> bill.line("subscription_id", "total"))
                    .containsExactly(raised.id() + " 1443.80", spared.id() + " 1000.00");
            admin.get("/v1/audit?limit=1").has("{data: [{id: '%s'}]}", lastChange);
        });
        on("04-10", "March had the new price; the other leaves", () -> {
            assertThat(raised.firstPeriods(3))
                    .containsExactly("2027-01-20 paid 1000.00", "2027-02-20 paid 1000.00", "2027-03-20 paid 1443.80");
            spared.act("cancel", "{}").expect(200);
            assertThat(admin.get("/v1/stats/mrr-movement?currency=AZN&from=2027-01-01")
                            .column("month", "new", "expansion", "churn", "end_mrr"))
                    .containsExactly(
                            "2027-01 2000.00 0.00 0.00 2000.00",
                            "2027-02 0.00 0.00 0.00 2000.00",
                            "2027-03 0.00 443.80 0.00 2443.80",
                            "2027-04 0.00 0.00 -1000.00 1443.80");
            admin.get("/v1/stats/subscriptions").has("{currencies: {AZN: {mrr: '1443.80'}}}");
        });
    }
}
