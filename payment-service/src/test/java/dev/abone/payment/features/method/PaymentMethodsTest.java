package dev.abone.payment.features.method;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.PaymentBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PaymentMethodsTest {
    PaymentBed bed;

    private Response add(UUID customer, String body) {
        return bed.as("admin").body(json(body)).post("/v1/customers/" + customer + "/payment-methods");
    }

    private Response methodsOf(UUID customer) {
        return bed.as("admin").get("/v1/customers/" + customer + "/payment-methods");
    }

    @Test
    void aCustomerHasOneDefaultMethod() {
        UUID customer = bed.newCustomer();
        String cash = add(customer, "{type: 'cash'}")
                .then()
                .spec(answer(201, "{is_default: true}"))
                .extract()
                .path("id");
        String bank = add(customer, "{type: 'bank_transfer', iban: 'tr33 0006 1005 1978 6457 8413 26'}")
                .then()
                .spec(answer(201, "{is_default: false, iban: 'TR330006100519786457841326'}"))
                .extract()
                .path("id");
        add(customer, "{type: 'bank_transfer', iban: 'TR340006100519786457841326'}")
                .then()
                .spec(refusal(422, "iban"));

        bed.as("admin")
                .body(json("{is_default: true}"))
                .patch("/v1/payment-methods/" + bank)
                .then()
                .statusCode(200);
        methodsOf(customer)
                .then()
                .spec(answer(200, "{data: [{id: '%s', is_default: true}, {id: '%s', is_default: false}]}", bank, cash));

        bed.as("admin").delete("/v1/payment-methods/" + bank).then().statusCode(204);
        methodsOf(customer).then().spec(answer(200, "{data: [{id: '%s', is_default: true}]}", cash));
        assertThat(bed.as("admin").get("/v1/payment-methods/" + bank).<String>path("deleted_at"))
                .isNotNull();

        assertThat(atOnce(6, n -> add(customer, "{type: 'cash', is_default: true}")))
                .extracting(Response::statusCode)
                .containsOnly(201);
        assertThat(methodsOf(customer).jsonPath().getList("data.is_default", Boolean.class))
                .containsOnlyOnce(true);
    }

    @Test
    void aTokenIsKeptEncryptedAndNeverShown() {
        String card = add(bed.newCustomer(), "{type: 'card', provider: 'sandbox', token: 'tok_ok', card_last4: '0042'}")
                .then()
                .statusCode(201)
                .extract()
                .path("id");

        assertThat(bed.as("admin").get("/v1/payment-methods/" + card).asString()
                        + bed.database().auditOf(card))
                .contains("0042", "payment_method")
                .doesNotContain("tok");
        assertThat(bed.database().column("select m::text from payment_method m where id = ?::uuid", card))
                .singleElement()
                .asString()
                .doesNotContain("tok_ok");
    }
}
