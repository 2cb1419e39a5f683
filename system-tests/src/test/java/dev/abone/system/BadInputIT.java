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
            /v1/invoices?from=2027-13-01        | 422 | from must be a real date
            /v1/audit?record_id=1               | 422 | record_id must be a UUID
            /v1/billing-runs/yesterday          | 422 | must be a real date
            /v1/billing-runs?cursor=x           | 422 | cursor
            """)
    void aUrl(String url, int status, String cause) {
        admin.get(url).refused(status, cause);
    }

    @Test
    void anUnknownId() {
        admin.get("/v1/invoices/" + UNKNOWN).refused(404, "no invoice " + UNKNOWN);
        admin.post("/v1/customers/" + UNKNOWN + "/payment-methods", "{type: 'cash'}")
                .refused(404, "no customer " + UNKNOWN);
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", UNKNOWN)
                .refused(404, "no invoice " + UNKNOWN);
        admin.patch(shop.path(), "{payment_method_id: '%s'}", UNKNOWN).refused(404, "no payment method " + UNKNOWN);
    }

    @Test
    void aDayThatIsPast() {
        admin.post("/v1/sandbox/clock", "{date: '2020-01-01'}").refused(422, "date must not be before");
    }

    @Test
    void tooMuch() {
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
