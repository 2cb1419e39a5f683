package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouponsIT extends Business {
    private static final String THOUSAND = "lines: [{description: 'A', unit_price: 1000, tax_rate: 20}]";

    private String coupon(String code, String fields) {
        return "/v1/coupons/"
                + admin.post("/v1/coupons", "{code: '" + code + "', " + fields + "}")
                        .expect(201)
                        .id();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            percent_off: 5, valid_until: '2026-12-31'                                  | coupon_expired
            percent_off: 5, valid_from: '2030-01-01'                                   | coupon_not_started
            percent_off: 5, active: false                                              | coupon_inactive
            amount_off: 5, currency: 'USD'                                             | another currency
            percent_off: 5, currency: 'TRY', minimum_amount: '1000.01'                 | coupon_minimum_not_met
            percent_off: 5, categories: ['hardware']                                   | hardware
            percent_off: 5, plan_ids: ['0190a000-0000-7000-8000-000000000001']         | other plans
            """)
    void oneThatDoesNotFitMakesNoSubscription(String fields, String cause) {
        String code = UUID.randomUUID().toString();
        coupon(code, fields);
        String customer = customer("Uymayan");
        admin.post(
                        "/v1/subscriptions",
                        "{customer_id: '%s', coupon_code: '%s', items: [{description: 'A', unit_price: 1000}]}",
                        customer,
                        code)
                .refused(422, cause);
        assertThat(admin.get("/v1/subscriptions?customer_id=" + customer).rows())
                .isEmpty();
    }

    @Test
    void limitsHoldWhenRequestsRace() {
        String coupon = coupon("UCKISI", "percent_off: 50, max_uses: 3, max_uses_per_customer: 1");
        List<String> customers =
                IntStream.range(0, 5).mapToObj(n -> customer("Yarışçı " + n)).toList();
        List<String> drafts = customers.stream()
                .map(customer -> draft(customer, "coupon_code: 'uckisi', " + THOUSAND)
                        .expect(201)
                        .id())
                .toList();
        List<Answer> answers = atOnce(
                10,
                n -> n < 5
                        ? admin.post("/v1/invoices/" + drafts.get(n) + "/issue")
                        : admin.post(
                                "/v1/subscriptions",
                                "{customer_id: '%s', coupon_code: 'UCKISI', items: " + ALARM_ITEMS + "}",
                                customers.get(n - 5)));
        assertThat(answers).filteredOn(answer -> answer.status() < 300).hasSize(3);
        answers.stream()
                .filter(answer -> answer.status() >= 300)
                .forEach(answer -> answer.refused(422, "coupon_exhausted"));
        assertThat(admin.get(coupon + "/uses").column("customer_id")).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aPlanChangeCreditsWhatWasBilledAfterTheCouponEvenAtOnce() {
        coupon("YARIM", "percent_off: 50");
        Subscriber shop = subscribe(
                customer("Aceleci"), "coupon_code: 'YARIM', plan_id: '%s'", plan("Az", "prices: {monthly: 100}"));
        shop.act("plan-changes", "{plan_id: '%s'}", plan("Çok", "prices: {monthly: 300}"))
                .expect(201)
                .has("{credit: '50.00', charge: '300.00'}");
    }
}
