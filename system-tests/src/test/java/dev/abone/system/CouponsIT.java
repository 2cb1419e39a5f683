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

    /** E10. */
    @Test
    void aCodeMatchesInAnyCaseAndComesOffBeforeTax() {
        String coupon = coupon("İNDİRİM10", "percent_off: 10");
        admin.post("/v1/coupons", "{code: 'indirim10', percent_off: 5}").refused(409, "code_taken");
        String customer = customer("Kuponlu");
        abone.asCustomer(customer)
                .post("/v1/coupons/validate", "{code: 'INDIRIM10', customer_id: '%s', amount: 1000}", customer)
                .has("{discount: '100.00'}");
        Answer invoice = issued(customer, "coupon_code: 'ındırım10', " + THOUSAND)
                .has("{discount: '100.00', tax: '180.00', total: '1080.00'}");
        admin.get(coupon + "/uses").has("{data: [{invoice_id: '%s'}]}", invoice.id());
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
    void oneThatDoesNotFitIsRefusedWithItsCause(String fields, String cause) {
        String code = UUID.randomUUID().toString();
        coupon(code, fields);
        String customer = customer("Uymayan");
        draft(customer, "coupon_code: '" + code + "', " + THOUSAND).refused(422, cause);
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
    void aFixedAmountStopsAtItsCategorysLines() {
        coupon("DONANIM", "amount_off: 500, currency: 'TRY', categories: ['hardware']");
        issued(
                        customer("Donanımcı"),
                        "coupon_code: 'donanim', lines: [{description: 'A', unit_price: 300, category: 'hardware'}, {description: 'B', unit_price: 700}]")
                .has("{total: '700.00', lines: [{discount: '300.00'}, {discount: '0.00'}]}");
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
