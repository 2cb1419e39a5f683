package dev.abone.gateway.proxy;

import static dev.abone.testing.Responses.refusal;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.nullValue;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewayBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CorsTest {
    private static final String LISTED = "https://panel.example.com";
    private static final String OTHER = "https://other.example.com";
    private static final String CUSTOMERS = "/v1/customers";

    GatewayBed bed;

    @Test
    void onlyAListedOriginPassesThePreflight() {
        preflight(LISTED).statusCode(204).header("Access-Control-Allow-Headers", containsString("Idempotency-Key"));
        preflight(OTHER).spec(refusal(403, "origin"));
    }

    @Test
    void onlyAListedOriginMayReadAnAnswer() {
        bed.neighbour(Service.SUBSCRIPTION).answer(CUSTOMERS, Map.of("data", List.of()));

        bed.as("admin")
                .header("Origin", LISTED)
                .get(CUSTOMERS)
                .then()
                .statusCode(200)
                .header("Access-Control-Allow-Origin", LISTED);
        bed.as("admin")
                .header("Origin", OTHER)
                .get(CUSTOMERS)
                .then()
                .header("Access-Control-Allow-Origin", nullValue());
    }

    private ValidatableResponse preflight(String origin) {
        return bed.anonymous()
                .headers("Origin", origin, "Access-Control-Request-Method", "POST")
                .options(CUSTOMERS)
                .then();
    }
}
