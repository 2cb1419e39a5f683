package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Coupons over the months, and the reports on them, in a currency that no other test uses. */
public class Discounted extends Story {
    private final Map<String, Subscriber> byCoupon = new HashMap<>();
    private String customer;

    public Discounted() {
        on("01-01", "three subscribe with a coupon each, and a year is sold by hand", () -> {
            customer = customerIn("GE", "GEL");
            card(customer, "tok_ok");
            Map.of("ILK", "duration: 'once'", "IKIAY", "duration_months: 2", "HEP", "duration: 'forever'")
                    .forEach((code, lasts) -> {
                        admin.post(
                                        "/v1/coupons",
                                        "{code: '%s', percent_off: 10, valid_until: '2027-01-01', %s}",
                                        code,
                                        lasts)
                                .expect(201);
                        byCoupon.put(
                                code,
                                subscribe(
                                        customer,
                                        "collection: 'card', vat_rate: 18, coupon_code: '%s', items: [{description: 'A', unit_price: 100}]",
                                        code.toLowerCase(Locale.ROOT)));
                    });
            issued(
                    customer,
                    "due_date: '2027-01-20', lines: [{description: 'Bakım', unit_price: 365, period_start: '2027-01-01', period_end: '2027-12-31'}]");
        });
        on("03-31", "each coupon lasted as long as it says, though all have expired", () -> {
            assertThat(byCoupon.get("ILK").invoices().column("total")).containsExactly("118.00", "118.00", "106.20");
            assertThat(byCoupon.get("IKIAY").invoices().column("total")).containsExactly("118.00", "106.20", "106.20");
            assertThat(byCoupon.get("HEP").invoices().column("total")).containsExactly("106.20", "106.20", "106.20");
        });
        on("03-31", "the reports say what was sold, earned, taxed and is owed", () -> {
            assertThat(admin.get("/v1/reports/revenue?currency=GEL&from=2027-01-01")
                            .column("month", "billed", "recognised", "deferred"))
                    .containsExactly(
                            "2027-01 635.00 301.00 334.00",
                            "2027-02 280.00 308.00 306.00",
                            "2027-03 290.00 321.00 275.00");
            assertThat(admin.get("/v1/reports/vat?currency=GEL&to=2027-02-01").column("month", "rate", "base", "tax"))
                    .containsExactly("2027-01 0 365.00 0.00", "2027-01 18 270.00 48.60", "2027-02 18 280.00 50.40");
            admin.get("/v1/reports/receivables?currency=GEL")
                    .has(
                            "{totals: {up_to_60: '0.00', up_to_90: '365.00', total: '365.00'}, data: [{customer_id: '%s'}]}",
                            customer);
            Answer statement = abone.asCustomer(customer)
                    .get("/v1/customers/" + customer + "/statement?from=2027-03-01")
                    .has("{opening_balance: '365.00', closing_balance: '365.00'}");
            assertThat(statement.rows("lines"))
                    .extracting(line -> line.text("reason"))
                    .containsExactly("issue", "issue", "issue", "payment", "payment", "payment");
        });
    }
}
