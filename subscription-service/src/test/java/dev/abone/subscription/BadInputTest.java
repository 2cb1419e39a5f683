package dev.abone.subscription;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets a 4xx that names the cause, and changes nothing: every change would leave an audit row. */
@QuarkusTest
class BadInputTest extends Business {
    private static final String UNKNOWN = "0190a000-0000-7000-8000-00000000dead";

    // No case changes them, so all share them.
    private static String customer;
    private static String shop;

    private List<String> changes;

    @BeforeEach
    void countTheChanges() {
        if (shop == null) {
            customer = customer("Hatalı Girdi");
            shop = pathOf(subscribeForCash(customer));
        }
        changes = auditRows();
    }

    @AfterEach
    void nothingChanged() {
        assertThat(auditRows()).isEqualTo(changes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"name": "A"                      | 400 | not valid JSON at line 1
            {"name": "A"} trailing            | 400 | not valid JSON
            {"name": "A", "name": "B"}        | 400 | given twice
            ["A"]                             | 400 | JSON object
            null                              | 400 | JSON object
            {"name": 1e99999999999}           | 400 | not valid JSON
            {}                                | 422 | name must not be blank
            {"name": "  "}                    | 422 | name must not be blank
            {"name": 5}                       | 422 | name must be a string
            {"name": "A", "nmae": "B"}        | 422 | nmae is not a field
            {"name": "A\\u0000B"}             | 422 | name must not hold a NUL
            {"name": "A\\ud800"}              | 422 | name must be valid Unicode
            {"name": "A", "email": "a b"}     | 422 | email
            {"name": "A", "country": "XX"}    | 422 | country must be an ISO 3166
            {"name": "A", "currency": "TL"}   | 422 | currency must be an ISO 4217
            {"name": "A", "currency": "XAU"}  | 422 | currency must be an ISO 4217
            """)
    void aCustomer(String body, int status, String cause) {
        admin.request().body(body).post("/v1/customers").then().spec(refusal(status, cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            items: []                                                         | items size must be between 1 and 100
            items: [null]                                                     | items[0] must not be null
            items: [{description: 'A', unit_price: '-1.00'}]                  | items[0].unit_price must be greater than or equal to 0
            items: [{description: 'A', unit_price: '1.005'}]                  | items[0].unit_price has more decimals than TRY
            items: [{description: 'A', unit_price: '1,50'}]                   | items[0].unit_price must be a decimal
            items: [{description: 'A', unit_price: 1e999}]                    | items[0].unit_price must be a decimal
            items: [{description: 'A', unit_price: 1e15}]                     | less than 10^15
            items: [{description: 'A', unit_price: 9e14, quantity: 2}]        | less than 10^15
            items: [{description: 'A', unit_price: 1, quantity: 0}]           | items[0].quantity
            items: [{description: 'A', unit_price: 1, price: 1}]              | items[0].price is not a field
            currency: 'JPY', items: [{description: 'A', unit_price: 1.5}]     | more decimals than JPY
            billing_day: 31                                                   | billing_day must be less than or equal to 28
            billing_day: 1.5                                                  | billing_day must be a whole number
            billing_day: 99999999999                                          | billing_day
            billing_day: 5, alignment: 'anniversary'                          | billing_day goes only with calendar
            billing_day: 5, cycle: '30_days'                                  | cycle cannot be 30_days
            cycle: 'weekly'                                                   | cycle must be one of: monthly
            start_date: '2027-02-30'                                          | start_date must be a real date
            start_date: '+99999-01-01'                                        | start_date must be a real date
            start_date: '2020-01-01'                                          | bill_from is required
            vat_rate: 101                                                     | vat_rate
            type: 'recurring_card'                                            | payment_method_id is required
            dunning_policy: 'gentle'                                          | dunning_policy must be one of
            site_id: 'abc'                                                    | site_id must be a UUID
            """)
    void aSubscription(String fields, String cause) {
        String items = fields.contains("items") ? "" : ", items: " + ALARM_ITEMS;
        admin.post("/v1/subscriptions", "{customer_id: '" + customer + "', " + fields + items + "}")
                .spec(refusal(422, cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/subscriptions?limit=201         | 422 | limit must be between 1 and 200
            /v1/subscriptions?limit=ten         | 422 | limit must be a whole number
            /v1/subscriptions?cursor=zzz        | 422 | cursor
            /v1/subscriptions?status=asleep     | 422 | status must be one of
            /v1/subscriptions?search=a%00b      | 422 | search must not hold a NUL
            /v1/subscriptions?customer_id=1     | 422 | customer_id must be a UUID
            /v1/subscriptions/1                 | 404 | must be a UUID
            """)
    void aUrl(String url, int status, String cause) {
        admin.get(url).spec(refusal(status, cause));
    }

    @Test
    void anUnknownId() {
        admin.get(pathOf(UNKNOWN)).spec(refusal(404, "no subscription " + UNKNOWN));
        admin.post("/v1/subscriptions", "{customer_id: '%s', items: %s}", UNKNOWN, ALARM_ITEMS)
                .spec(refusal(404, "no customer " + UNKNOWN));
        admin.post(shop + "/periods/2001-01-01/bill", "{}").spec(refusal(404, "2001-01-01"));
    }

    @Test
    void anActionOrAPatch() {
        admin.post(shop + "/pause", "{}").spec(refusal(422, "reason"));
        admin.post(shop + "/pause", "{reason: 'x', resume_date: '2020-01-01'}").spec(refusal(422, "resume_date"));
        admin.post(shop + "/resume", "{now: true}").spec(refusal(422, "now is not a field"));
        admin.post(shop + "/resume", "{}").spec(refusal(409, "cannot be resumed"));
        admin.post(shop + "/cancel", "{at_period_end: 'yes'}")
                .spec(refusal(422, "at_period_end must be true or false"));
        admin.patch(shop, "{status: 'paused'}").spec(refusal(422, "status is not a field"));
        admin.patch(shop, "{items: null}").spec(refusal(422, "items must not be null"));
    }

    @Test
    void tooMuch() {
        admin.post("/v1/customers", "{name: '%s'}", "ş".repeat(201))
                .spec(refusal(422, "name size must be between 0 and 200"));
        admin.request()
                .body("{\"name\": " + "[".repeat(5_000))
                .post("/v1/customers")
                .then()
                .spec(refusal(400, "nests too deeply"));
    }

    private List<String> auditRows() {
        return bed.database().column("select count(*) from audit");
    }
}
