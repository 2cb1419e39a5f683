package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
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
    void anOutsideIssuersUserActsWithTheirRole() {
        Client accountant = abone.anonymous().withToken(Shared.ISSUER.token("u-42", "accountant"));

        String customer = accountant
                .post("/v1/customers", "{name: 'Dışarıdan'}")
                .expect(201)
                .id();

        admin.get("/v1/audit?record_id=" + customer).has("{data: [{actor: 'oidc:u-42'}]}");
        accountant.get("/v1/users").refused(403, "accountant");
    }

    @Test
    void healthAndTheReferenceNeedNoToken() {
        abone.anonymous().get("/health").expect(200).has("{status: 'UP', services: {invoice: 'UP'}}");
        assertThat(abone.anonymous().get("/docs").expect(200).body()).contains("/openapi");
        abone.anonymous().get("/docs/ui/swagger-ui-bundle.js").expect(200);
    }
}
