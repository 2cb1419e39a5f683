package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Jwts;
import dev.abone.system.harness.Shared;
import java.net.http.HttpRequest;
import java.util.List;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;

class AccessIT extends Business {
    private static final String PASSWORD = "doğru at pil zımba";

    private Answer signIn(String email, String password) {
        return abone.anonymous().post("/v1/auth/login", "{email: '%s', password: '%s'}", email, password);
    }

    private Client signedIn(String email, String password) {
        return abone.anonymous().withToken(signIn(email, password).expect(200).text("access_token"));
    }

    private String user(String email, String role) {
        return "/v1/users/"
                + admin.post("/v1/users", "{email: '%s', role: '%s', password: '%s'}", email, role, PASSWORD)
                        .expect(201)
                        .id();
    }

    @Test
    void theFirstAdminSignsInAndCannotBeRemoved() {
        Answer session = signIn("admin@abone.localhost", abone.secret("admin-password"))
                .expect(200)
                .has("{token_type: 'Bearer', expires_in: 3600}");
        abone.anonymous()
                .withToken(session.text("access_token"))
                .get("/v1/users")
                .expect(200);
        admin.delete("/v1/users/" + session.text("user.id")).refused(409, "last_admin");
    }

    @Test
    void aUserActsUnderTheirNameUntilTheyAreChanged() {
        String user = user("Muhasebe@Example.com", "accountant");
        admin.post("/v1/users", "{email: 'muhasebe@example.com', role: 'admin', password: '%s'}", PASSWORD)
                .refused(409, "email_taken");
        Client accountant = signedIn("MUHASEBE@example.com", PASSWORD).with("X-Request-Id", "istek-1");
        Answer made = accountant.post("/v1/customers", "{name: 'Kayıtlı'}").expect(201);
        assertThat(made.header("X-Request-Id")).isEqualTo("istek-1");
        admin.get("/v1/audit?actor=muhasebe@example.com")
                .has("{data: [{action: 'customer.created', request_id: 'istek-1', new_values: {name: 'Kayıtlı'}}]}");
        admin.patch(user, "{role: 'field_worker'}").expect(200);
        accountant.get("/v1/customers").refused(401, "token_revoked");
        admin.delete(user).expect(204);
        signIn("muhasebe@example.com", PASSWORD).refused(401, "wrong_credentials");
        assertThat(admin.get("/v1/audit?action=user.created").body())
                .contains("muhasebe@")
                .doesNotContain("$2b$", "password");
    }

    @Test
    void aNewPasswordEndsTheOldOneAndItsTokens() {
        user("saha@example.com", "field_worker");
        Client before = signedIn("saha@example.com", PASSWORD);
        String longOne = "ğ".repeat(80);
        before.post("/v1/auth/password", "{current_password: '%s', new_password: 'kısa'}", PASSWORD)
                .refused(422, "new_password");
        before.post("/v1/auth/password", "{current_password: '%s', new_password: '%s'}", PASSWORD, longOne + "1")
                .expect(200);
        before.get("/v1/auth/me").refused(401, "token_revoked");
        signIn("saha@example.com", longOne + "2").refused(401, "wrong_credentials");
        signedIn("saha@example.com", longOne + "1")
                .get("/v1/auth/me")
                .has("{name: 'saha@example.com', role: 'field_worker'}");
    }

    @Test
    void guessingIsThrottled() {
        user("hedef@example.com", "accountant");
        assertThat(atOnce(12, n -> signIn("hedef@example.com", "tahmin " + n)))
                .filteredOn(answer -> answer.status() == 401)
                .hasSize(10);
        assertThat(signIn("hedef@example.com", PASSWORD)
                        .refused(429, "too_many_sign_ins")
                        .header("Retry-After"))
                .isEqualTo("900");
        signIn("kimse@example.com", PASSWORD).refused(401, "wrong_credentials");
    }

    @Test
    void anApiKeyIsShownOnceAndWorksUntilRevoked() {
        Client keyed = admin.with("Idempotency-Key", "anahtar");
        Answer made = keyed.post("/v1/api-keys", "{name: 'Ürün'}").expect(201).has("{role: 'app'}");
        String key = made.text("key");
        assertThat(keyed.post("/v1/api-keys", "{name: 'Ürün'}").body()
                        + admin.get("/v1/api-keys").body())
                .contains(made.id())
                .doesNotContain(key);
        abone.anonymous()
                .withToken(key)
                .post("/v1/customers", "{name: 'Üründen'}")
                .expect(201);
        abone.anonymous().with("X-API-Key", key).get("/v1/invoices").refused(403, "app");
        admin.delete("/v1/api-keys/" + made.id()).expect(204);
        abone.anonymous().withToken(key).get("/v1/customers").refused(401, "invalid_api_key");
    }

    @Test
    void oneCallersRateLimitIsNotAnothers() {
        Client limited = abone.anonymous()
                .withToken(admin.post("/v1/api-keys", "{name: 'Yavaş', requests_per_second: 1}")
                        .text("key"));
        List<Answer> refused = atOnce(30, n -> limited.get("/v1/auth/me")).stream()
                .filter(answer -> answer.status() != 200)
                .toList();
        assertThat(refused)
                .isNotEmpty()
                .allSatisfy(
                        answer -> assertThat(answer.refused(429, "rate_limited").header("Retry-After"))
                                .isNotNull());
        admin.get("/v1/auth/me").expect(200);
    }

    @Test
    void anOutsideIssuersTokensCountWithTheirOwnRoles() {
        Client accountant =
                abone.anonymous().withToken(Shared.ISSUER.sign(Shared.ISSUER.claims("offline_access", "accountant")));
        accountant.get("/v1/invoices").expect(200);
        accountant.get("/v1/auth/me").has("{name: 'oidc:u-42', role: 'accountant'}");
        accountant.get("/v1/users").refused(403, "accountant");
        JwtClaims forAnotherApp = Shared.ISSUER.claims("admin");
        forAnotherApp.setAudience("wiki");
        abone.anonymous()
                .withToken(Shared.ISSUER.sign(forAnotherApp))
                .get("/v1/users")
                .refused(401, "invalid_token");
        abone.anonymous()
                .withToken(Jwts.signed(
                        Shared.ISSUER.claims("admin"), Jwts.newKeys().getPrivate()))
                .get("/v1/users")
                .refused(401, "invalid_token");
        abone.anonymous()
                .withToken(Shared.ISSUER.sign(Jwts.claims("admin")))
                .get("/v1/users")
                .refused(401, "invalid_token");
    }

    @Test
    void onlyListedOriginsMayCallFromABrowser() {
        Client preflight = abone.anonymous().with("Access-Control-Request-Method", "POST");
        Answer allowed = preflight
                .with("Origin", Shared.CONSOLE_ORIGIN)
                .send("OPTIONS", "/v1/customers", HttpRequest.BodyPublishers.noBody())
                .expect(204);
        assertThat(allowed.header("Access-Control-Allow-Headers")).contains("Idempotency-Key");
        preflight
                .with("Origin", "https://other.example.com")
                .send("OPTIONS", "/v1/customers", HttpRequest.BodyPublishers.noBody())
                .refused(403, "origin");
        assertThat(admin.with("Origin", Shared.CONSOLE_ORIGIN)
                        .get("/v1/customers")
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo(Shared.CONSOLE_ORIGIN);
        assertThat(admin.with("Origin", "https://other.example.com")
                        .get("/v1/customers")
                        .header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void healthAndTheReferenceNeedNoToken() {
        abone.anonymous().get("/health").expect(200).has("{status: 'UP', services: {invoice: 'UP'}}");
        assertThat(abone.anonymous().get("/docs").expect(200).body()).contains("/openapi");
        abone.anonymous().get("/docs/ui/swagger-ui-bundle.js").expect(200);
    }
}
