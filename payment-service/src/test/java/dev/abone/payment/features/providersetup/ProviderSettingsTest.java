package dev.abone.payment.features.providersetup;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.PaymentBed;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.secret.Vault;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProviderSettingsTest {
    PaymentBed bed;

    private static final String STRIPE_ID = "00000000-0000-7000-8000-000000000002";

    private Response change(String provider, String body) {
        return bed.as("admin").body(json(body)).patch("/v1/providers/" + provider);
    }

    @Test
    void oneWithoutCredentialsCannotBeActive() {
        change("paytr", "{active: true}").then().spec(refusal(422, "credentials"));
    }

    @Test
    void settingsAreStoredAsGivenAndAuditedWithoutTheCredentials() {
        change(
                        "stripe",
                        "{credentials: {secret_key: 'hidden-key', webhook_secret: 'hidden-too'}, fee_percent: 2.125, fixed_fees: {TRY: 0.25}, reconcile_from: '2028-01-01'}")
                .then()
                .statusCode(200);
        change("stripe", "{requests_per_minute: 99}")
                .then()
                .spec(
                        answer(
                                200,
                                "{has_credentials: true, fee_percent: '2.125', fixed_fees: {TRY: '0.25'}, reconcile_from: '2028-01-01', requests_per_minute: 99}"));

        assertThat(String.join(" ", bed.database().auditOf(STRIPE_ID)))
                .contains("provider.updated", "2.125", "requests_per_minute")
                .doesNotContain("hidden", "sealed");
    }

    @Test
    void thereIsOneDefault() {
        bed.useIyzico();
        for (String provider : List.of("iyzico", "sandbox")) {
            change(provider, "{is_default: true}").then().statusCode(200);
            assertThat(bed.database().column("select name from provider where is_default"))
                    .containsExactly(provider);
        }
    }

    @Test
    void credentialsUnderAnOldKeyAreSealedAnew() {
        bed.useIyzico();
        UUID id = UUID.fromString(bed.database()
                .column("select id from provider where name = 'iyzico'")
                .get(0));
        String old = new Vault(() -> Optional.of(List.of(PaymentBed.OLD_KEY)))
                .seal(Json.write(bed.iyzico().credentials()), id);
        bed.database().execute("update provider set sealed_credentials = ? where id = ?", old, id);

        bed.as("admin").post("/v1/providers/reseal").then().spec(answer(200, "{providers: 1}"));
        bed.as("admin").post("/v1/providers/reseal").then().spec(answer(200, "{providers: 0}"));
        bed.as("admin")
                .body(json("{invoice_id: '%s', provider: 'iyzico'}", bed.newInvoice(bed.newCustomer())))
                .post("/v1/checkouts")
                .then()
                .statusCode(201);
    }
}
