package dev.abone.invoice.features.coupon;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CouponsTest extends BackOffice {

    @Test
    void aCodeMatchesInAnyCaseAndComesOffBeforeTax() {
        String coupon = coupon("İNDİRİM10", "percent_off: 10");
        post("/v1/coupons", "{code: 'indirim10', percent_off: 5}").spec(refusal(409, "code_taken"));
        String customer = customer("Kuponlu");
        asCustomer(customer)
                .body(json("{code: 'INDIRIM10', customer_id: '%s', amount: 1000}", customer))
                .post("/v1/coupons/validate")
                .then()
                .spec(answer(200, "{discount: '100.00'}"));

        ValidatableResponse invoice = issue(customer, "coupon_code: 'ındırım10', " + THOUSAND);

        invoice.spec(answer(200, "{discount: '100.00', tax: '180.00', total: '1080.00'}"));
        get("/v1/coupons/" + coupon + "/uses").spec(answer(200, "{data: [{invoice_id: '%s'}]}", text(invoice, "id")));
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

        draft(customer("Uymayan"), "coupon_code: '" + code + "', " + THOUSAND).spec(refusal(422, cause));
    }

    @Test
    void aFixedAmountStopsAtItsCategorysLines() {
        coupon("DONANIM", "amount_off: 500, currency: 'TRY', categories: ['hardware']");

        issue(
                        customer("Donanımcı"),
                        "coupon_code: 'donanim', lines: [{description: 'A', unit_price: 300, category: 'hardware'}, {description: 'B', unit_price: 700}]")
                .spec(answer(200, "{total: '700.00', lines: [{discount: '300.00'}, {discount: '0.00'}]}"));
    }

    private String coupon(String code, String fields) {
        return made(post("/v1/coupons", "{code: '%s', %s}", code, fields));
    }
}
