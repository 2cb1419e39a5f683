package dev.abone.subscription.features.stats;

import static dev.abone.testing.LooseJson.answer;

import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StatsTest extends Business {
    private static final String STATS = "/v1/stats/subscriptions";

    /** E14, in a currency that no other test uses. */
    @Test
    void theyCountRevenueAndUnpaidMonths() {
        long unpaid = admin.read(STATS).required("unpaid_count").asLong();
        String customer = customerIn("CH", "CHF");
        subscribe(
                customer,
                "billing_day: 1, vat_rate: 20, start_date: '%s', items: %s",
                bed.today().minusMonths(2),
                ALARM_ITEMS);
        subscribe(customer, "type: 'annual', vat_rate: 20, items: [{description: 'Yıllık', unit_price: 12000}]");
        admin.post(pathOf(subscribe(customer, "items: " + ALARM_ITEMS)) + "/pause", "{reason: 'x'}")
                .statusCode(200);

        admin.get(STATS)
                .spec(answer(
                        200,
                        "{currencies: {CHF: {mrr: '4450.00', mrr_gross: '5340.00', arr: '53400.00'}}, unpaid_count: %d}",
                        unpaid + 2));
    }
}
