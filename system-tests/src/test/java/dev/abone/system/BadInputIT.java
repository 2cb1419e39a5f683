package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets a 4xx that names the cause, and changes nothing: every change would leave an audit row. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadInputIT extends Business {
    private static final String UNKNOWN = "0190a000-0000-7000-8000-00000000dead";

    private final Subscriber shop = cashSubscriber("Hatalı Girdi");
    private String lastChange;

    @BeforeAll
    void noteTheLastChange() {
        settle();
        lastChange = admin.get("/v1/audit?limit=1").text("data.0.id");
    }

    @AfterEach
    void nothingChanged() {
        admin.get("/v1/audit?limit=1").has("{data: [{id: '%s'}]}", lastChange);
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
        admin.sendText("POST", "/v1/customers", body).refused(status, cause);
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
        admin.post("/v1/subscriptions", "{customer_id: '" + shop.customer() + "', " + fields + items + "}")
                .refused(422, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method: 'cash', amount: 0              | amount must be greater than 0
            method: 'cash', amount: '0.001'        | amount has more decimals
            method: 'cash', currency: 'USD'        | currency must be the invoice's
            method: 'cash', date: '2199-01-01'     | date must not be after today
            method: 'cheque'                       | method must be one of
            amount: 5                              | method must not be null
            """)
    void aPayment(String fields, String cause) {
        admin.post("/v1/payments", "{invoice_id: '" + shop.invoice(0) + "', " + fields + "}")
                .refused(422, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/subscriptions?limit=201         | 422 | limit must be between 1 and 200
            /v1/subscriptions?limit=ten         | 422 | limit must be a whole number
            /v1/subscriptions?cursor=zzz        | 422 | cursor
            /v1/subscriptions?status=asleep     | 422 | status must be one of
            /v1/subscriptions?search=a%00b      | 422 | search must not hold a NUL
            /v1/subscriptions?customer_id=1     | 422 | customer_id must be a UUID
            /v1/invoices?from=2027-13-01        | 422 | from must be a real date
            /v1/audit?record_id=1               | 422 | record_id must be a UUID
            /v1/billing-runs/yesterday          | 422 | must be a real date
            /v1/billing-runs?cursor=x           | 422 | cursor
            /v1/subscriptions/1                 | 404 | must be a UUID
            """)
    void aUrl(String url, int status, String cause) {
        admin.get(url).refused(status, cause);
    }

    @Test
    void anUnknownId() {
        admin.get("/v1/subscriptions/" + UNKNOWN).refused(404, "no subscription " + UNKNOWN);
        admin.get("/v1/invoices/" + UNKNOWN).refused(404, "no invoice " + UNKNOWN);
        admin.post("/v1/subscriptions", "{customer_id: '%s', items: " + ALARM_ITEMS + "}", UNKNOWN)
                .refused(404, "no customer " + UNKNOWN);
        admin.post("/v1/customers/" + UNKNOWN + "/payment-methods", "{type: 'cash'}")
                .refused(404, "no customer " + UNKNOWN);
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", UNKNOWN)
                .refused(404, "no invoice " + UNKNOWN);
        admin.patch(shop.path(), "{payment_method_id: '%s'}", UNKNOWN).refused(404, "no payment method " + UNKNOWN);
        shop.act("periods/2001-01-01/bill", "{}").refused(404, "2001-01-01");
    }

    @Test
    void anActionOrAPatch() {
        shop.act("pause", "{}").refused(422, "reason");
        shop.act("pause", "{reason: 'x', resume_date: '2020-01-01'}").refused(422, "resume_date");
        shop.act("resume", "{now: true}").refused(422, "now is not a field");
        shop.act("resume", "{}").refused(409, "cannot be resumed");
        shop.act("cancel", "{at_period_end: 'yes'}").refused(422, "at_period_end must be true or false");
        admin.patch(shop.path(), "{status: 'paused'}").refused(422, "status is not a field");
        admin.patch(shop.path(), "{items: null}").refused(422, "items must not be null");
        admin.post("/v1/sandbox/clock", "{date: '2020-01-01'}").refused(422, "date must not be before");
    }

    @Test
    void tooMuch() {
        admin.post("/v1/customers", "{name: '%s'}", "ş".repeat(201))
                .refused(422, "name size must be between 0 and 200");
        admin.sendText("POST", "/v1/customers", "{\"name\": " + "[".repeat(5_000))
                .refused(400, "nests too deeply");
        byte[] big = ("{\"name\": \"" + "a".repeat(1_500_000) + "\"}").getBytes(UTF_8);
        for (String path : List.of("/v1/customers", "/v1/users")) {
            admin.send("POST", path, HttpRequest.BodyPublishers.ofByteArray(big))
                    .refused(413, "at most 1048576 bytes");
            admin.send("POST", path, HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(big)))
                    .refused(413, "at most 1048576 bytes");
        }
    }

    @Test
    void aCardNumberAnywhere() {
        String methods = "/v1/customers/" + shop.customer() + "/payment-methods";
        List<Answer> answers = List.of(
                admin.post(methods, "{type: 'card', provider: 'sandbox', token: '4111111111111111'}"),
                admin.post(methods, "{type: 'card', card_number: 4111111111111111}"),
                admin.post(methods, "{type: 'card', card_last4: '1111', card_holder: '4111-1111-1111-1111'}"),
                admin.post(
                        "/v1/payments",
                        "{invoice_id: '%s', method: 'card', notes: 'kart 4111 1111 1111 1111 12/29'}",
                        shop.invoice(0)),
                admin.patch(shop.path(), "{notes: '4111111111111111'}"),
                admin.get("/v1/subscriptions?search=4111111111111111"));
        assertThat(answers)
                .allSatisfy(answer -> assertThat(
                                answer.refused(422, "card_number_refused").body())
                        .doesNotContain("4111"));
        assertThat(admin.sendText("POST", methods, "{\"token\": x4111111111111111}")
                        .refused(400, "JSON")
                        .body())
                .doesNotContain("4111");
        Stream.of("gateway", "payment-service", "subscription-service", "postgres")
                .forEach(name -> assertThat(abone.log(name)).doesNotContain("4111111111111111", "4111 1111"));
    }
}
