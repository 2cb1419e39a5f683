package dev.abone.payment.features.cardsetup;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;

import dev.abone.payment.PaymentBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CardSetupsTest {
    PaymentBed bed;

    private static final String SETUPS = "/v1/card-setups";

    private String open(UUID customer) {
        return bed.as("admin")
                .body(json("{customer_id: '%s', provider: 'sandbox'}", customer))
                .post(SETUPS)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    private Response enterCard(String setup, String token) {
        return bed.anonymous()
                .redirects()
                .follow(false)
                .body("token=" + token)
                .post("/v1/sandbox/card-setups/" + setup);
    }

    @Test
    void theCardIsFoundThoughTheTabWasClosed() {
        UUID customer = bed.newCustomer();
        String id = open(customer);
        enterCard(id, "tok_ok").then().statusCode(303);
        bed.database().execute("update card_setup set check_at = now() where id = ?::uuid", id);

        eventually(() -> bed.as("admin").get(SETUPS + "/" + id).then().spec(answer(200, "{status: 'saved'}")));
        bed.as("admin")
                .get("/v1/customers/" + customer + "/payment-methods")
                .then()
                .spec(answer(200, "{data: [{card_last4: '4242', is_default: true}]}"));
    }

    @Test
    void itIsRefusedForOthersAndToOtherSites() {
        UUID owner = bed.newCustomer();
        UUID stranger = bed.newCustomer();
        String id = open(owner);

        bed.asCustomer(stranger).get(SETUPS + "/" + id).then().statusCode(404);
        bed.asCustomer(stranger)
                .body(json("{customer_id: '%s'}", owner))
                .post(SETUPS)
                .then()
                .statusCode(404);
        bed.asCustomer(stranger)
                .body(json("{return_url: 'https://elsewhere.example.org'}"))
                .post(SETUPS)
                .then()
                .spec(refusal(422, "return_url"));
        bed.as("admin").body("{}").post(SETUPS).then().spec(refusal(422, "customer_id is required"));
        enterCard(id, "none").then().spec(refusal(422, "token"));
    }
}
