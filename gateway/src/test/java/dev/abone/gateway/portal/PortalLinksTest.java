package dev.abone.gateway.portal;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewayBed;
import dev.abone.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PortalLinksTest {
    GatewayBed bed;

    @Test
    void aLinkExpires() {
        CustomerData customer = Samples.customer();
        bed.neighbour(Service.SUBSCRIPTION).answer("/internal/customers/" + customer.id(), customer);
        String url = bed.as("admin")
                .body(Map.of("expires_in_minutes", 1))
                .post("/v1/customers/" + customer.id() + "/portal-links")
                .then()
                .statusCode(201)
                .extract()
                .path("url");

        assertThat(bed.database()
                        .execute(
                                "update portal_link set expires_at = expires_at - interval '61 seconds' where customer_id = ?",
                                customer.id()))
                .isOne();

        bed.anonymous()
                .body(Map.of("secret", url.substring(url.indexOf('#') + 1)))
                .post("/v1/portal/sessions")
                .then()
                .spec(refusal(401, "link_expired"));
    }

    @Test
    void askingIsLimitedForAnyAddress() {
        String address = UUID.randomUUID() + "@example.com";
        for (int i = 0; i < 5; i++) {
            askFor(address).statusCode(202);
        }

        askFor(address).spec(refusal(429, "too_many_sign_ins"));
        askFor("no address").spec(refusal(422, "email"));
    }

    private ValidatableResponse askFor(String address) {
        return bed.anonymous()
                .body(Map.of("email", address))
                .post("/v1/portal/link-requests")
                .then();
    }
}
