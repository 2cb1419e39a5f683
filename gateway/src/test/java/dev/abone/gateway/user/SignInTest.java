package dev.abone.gateway.user;

import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.gateway.GatewayBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignInTest {
    private static final String PASSWORD = "doğru at pil zımba";

    GatewayBed bed;

    @Test
    void theFirstAdminSignsInAndCannotBeRemoved() {
        JsonPath session = bed.signIn("admin@abone.localhost", bed.variable("ABONE_GATEWAY_ADMIN_PASSWORD"))
                .then()
                .statusCode(200)
                .body("token_type", equalTo("Bearer"), "expires_in", equalTo(3600))
                .extract()
                .jsonPath();

        bed.withToken(session.getString("access_token")).get("/v1/users").then().statusCode(200);
        bed.as("admin")
                .delete("/v1/users/" + session.getString("user.id"))
                .then()
                .spec(refusal(409, "last_admin"));
        bed.as("admin")
                .get("/v1/users/" + session.getString("user.id"))
                .then()
                .body("active", equalTo(true), "version", equalTo(1));
    }

    @Test
    void aNewPasswordEndsTheOldOneAndItsTokens() {
        user("saha@example.com", "field_worker");
        String before = token("saha@example.com", PASSWORD);
        String longOne = "ğ".repeat(80);

        changePassword(before, "kısa").spec(refusal(422, "new_password"));
        changePassword(before, longOne + "1").statusCode(200);

        bed.withToken(before).get("/v1/auth/me").then().spec(refusal(401, "token_revoked"));
        bed.signIn("saha@example.com", longOne + "2").then().spec(refusal(401, "wrong_credentials"));
        bed.withToken(token("saha@example.com", longOne + "1"))
                .get("/v1/auth/me")
                .then()
                .body("name", equalTo("saha@example.com"), "role", equalTo("field_worker"));
    }

    @Test
    void guessingIsThrottled() {
        user("hedef@example.com", "accountant");

        assertThat(atOnce(12, n -> bed.signIn("hedef@example.com", "tahmin " + n)))
                .filteredOn(answer -> answer.statusCode() == 401)
                .hasSize(10);

        bed.signIn("hedef@example.com", PASSWORD)
                .then()
                .spec(refusal(429, "too_many_sign_ins"))
                .header("Retry-After", "900");
        bed.signIn("kimse@example.com", PASSWORD).then().spec(refusal(401, "wrong_credentials"));
    }

    private void user(String email, String role) {
        bed.as("admin")
                .body(Map.of("email", email, "role", role, "password", PASSWORD))
                .post("/v1/users")
                .then()
                .statusCode(201);
    }

    private String token(String email, String password) {
        return bed.signIn(email, password).then().statusCode(200).extract().path("access_token");
    }

    private ValidatableResponse changePassword(String token, String password) {
        return bed.withToken(token)
                .body(Map.of("current_password", PASSWORD, "new_password", password))
                .post("/v1/auth/password")
                .then();
    }
}
