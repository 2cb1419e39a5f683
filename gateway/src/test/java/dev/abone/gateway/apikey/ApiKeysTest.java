package dev.abone.gateway.apikey;

import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.notNullValue;

import dev.abone.gateway.GatewayBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiKeysTest {
    private static final String KEYS = "/v1/api-keys";

    GatewayBed bed;

    @Test
    void oneCallersRateLimitIsNotAnothers() {
        String limited =
                create(Map.of("name", "Yavaş", "requests_per_second", 1)).getString("key");

        assertThat(atOnce(30, n -> bed.withToken(limited).get("/v1/auth/me")))
                .filteredOn(answer -> answer.statusCode() != 200)
                .isNotEmpty()
                .allSatisfy(answer ->
                        answer.then().spec(refusal(429, "rate_limited")).header("Retry-After", notNullValue()));
        bed.as("admin").get("/v1/auth/me").then().statusCode(200);
    }

    @Test
    void aKeyIsRevokedOnceAndAuditedWithoutItsDigest() {
        JsonPath made = create(Map.of("name", "Ürün"));
        String id = made.getString("id");

        assertThat(atOnce(4, n -> bed.as("admin").delete(KEYS + "/" + id)))
                .extracting(Response::statusCode)
                .containsOnly(204);

        bed.withToken(made.getString("key")).get("/v1/auth/me").then().spec(refusal(401, "invalid_api_key"));
        String revokedAt = bed.as("admin").get(KEYS).path("data[0].revoked_at");
        assertThat(bed.database().auditOf(id))
                .containsExactly(
                        """
                test:admin api_key.created api_key {"id":"%s","version":1,"name":"Ürün","role":"app","prefix":"%s","created_at":"%s"}""".formatted(id, made.getString("prefix"), made.getString("created_at")),
                        """
                test:admin api_key.revoked api_key {"version":1,"revoked_at":null} {"version":2,"revoked_at":"%s"}""".formatted(revokedAt));
    }

    @Test
    void keysAreListedNewestFirstPageByPage() {
        List.of("Bir", "İki", "Üç").forEach(name -> create(Map.of("name", name)));

        String cursor = bed.as("admin")
                .get(KEYS + "?limit=2")
                .then()
                .body("data.name", contains("Üç", "İki"))
                .extract()
                .path("next_cursor");

        bed.as("admin").get(KEYS + "?limit=1&cursor=" + cursor).then().body("data.name", contains("Bir"));
    }

    private JsonPath create(Map<String, Object> key) {
        return bed.as("admin")
                .body(key)
                .post(KEYS)
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }
}
