package dev.abone.payment.features.payment;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.PaymentBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordingPaymentsTest {
    PaymentBed bed;

    private static Response pay(RequestSpecification caller, String body, UUID invoice) {
        return caller.body(json(body, invoice)).post("/v1/payments");
    }

    @Test
    void aKeyMakesOnePaymentHoweverOftenItIsSent() {
        UUID invoice = bed.newInvoice(bed.newCustomer());
        Supplier<RequestSpecification> keyed = () -> bed.as("admin").header("Idempotency-Key", invoice);

        List<Response> answers = atOnce(8, n -> pay(keyed.get(), "{invoice_id: '%s', method: 'cash'}", invoice));
        Response late = pay(keyed.get(), "{method: 'cash', invoice_id: '%s'}", invoice);

        late.then().statusCode(201).header("Idempotent-Replayed", "true");
        assertThat(answers).allSatisfy(first -> first.then().spec(answer(201, late.asString())));
        bed.as("admin")
                .get("/v1/payments?invoice_id=" + invoice)
                .then()
                .spec(answer(200, "{data: [{amount: '1000.00'}]}"));
        pay(keyed.get(), "{invoice_id: '%s', method: 'cash', amount: 1}", invoice)
                .then()
                .spec(refusal(422, "idempotency_key_reused"));
    }

    @Test
    void theBalanceIsPaidOnceWhenClerksRace() {
        UUID invoice = bed.newInvoice(bed.newCustomer());

        assertThat(atOnce(8, n -> pay(bed.as("admin"), "{invoice_id: '%s', method: 'cash'}", invoice)))
                .extracting(Response::statusCode)
                .containsOnly(201, 409)
                .containsOnlyOnce(201);
    }
}
