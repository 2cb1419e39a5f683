package dev.abone.dunning.features.webhook;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.system.Service;
import dev.abone.dunning.DunningBed;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.secret.Vault;
import dev.abone.testing.Samples;
import dev.abone.testing.StandIn;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
class WebhooksTest {
    private static final String ENDPOINTS = "/v1/webhook-endpoints";
    private static final String HOOK = "/hook";

    DunningBed bed;

    @Inject
    WebhookUpkeep upkeep;

    @Inject
    Vault vault;

    private StandIn receiver;
    private String id;

    @BeforeEach
    void addAnEndpoint() throws IOException {
        receiver = new StandIn();
        id = add(receiver.url(HOOK), "customer.updated")
                .statusCode(201)
                .body("media_type", equalTo("json"))
                .extract()
                .path("id");
    }

    @AfterEach
    void deleteIt() {
        bed.as("admin").delete(ENDPOINTS + "/" + id).then().statusCode(204);
        bed.as("admin").get(ENDPOINTS).then().body("data", empty());
        receiver.close();
    }

    @Test
    void aRedirectIsRetriedNotFollowedAndAGoneEndpointIsDisabled() {
        receiver.answer(HOOK, 307, Map.of("Location", "/elsewhere"));
        aCustomerChanges();
        awaitLog("pending 1");
        receiver.answer(HOOK, 200, Map.of());
        awaitLog("delivered 2");

        receiver.answer(HOOK, 410, Map.of());
        bed.as("admin")
                .post("/v1/webhook-deliveries/" + deliveries().getString("data[0].id") + "/redeliver")
                .then()
                .statusCode(200);
        awaitLog("failed 3");

        bed.as("admin")
                .get(ENDPOINTS)
                .then()
                .body("data.active", contains(false), "data.disabled_reason", contains("It answered 410."));
        assertThat(receiver.calls())
                .map(call -> call.path() + " " + call.headers().getFirst("webhook-id"))
                .containsOnly(HOOK + " " + deliveries().getString("data[0].event_id"));
    }

    @Test
    void aBusyEndpointIsLeftAloneForAsLongAsItAsks() {
        receiver.answer(HOOK, 429, Map.of("Retry-After", "7200"));
        aCustomerChanges();
        awaitLog("pending 1");

        JsonPath log = deliveries();
        assertThat(Instant.parse(log.getString("data[0].next_at")))
                .isEqualTo(
                        Instant.parse(log.getString("data[0].last_attempt_at")).plusSeconds(7200));
    }

    @Test
    void theCloudEventsMediaTypeIsSentOnlyWhereItIsChosen() {
        receiver.answer(HOOK, 204, Map.of());
        aCustomerChanges();
        awaitLog("delivered 1");

        edit("media_type", "xml").spec(refusal(422, "media_type"));
        edit("media_type", "cloudevents").statusCode(200);
        edit("description", "Knative").body("media_type", equalTo("cloudevents"));
        aCustomerChanges();
        awaitLog("delivered 1", "delivered 1");

        assertThat(receiver.calls())
                .flatMap(call -> call.headers().get("Content-Type"))
                .containsExactly("application/json", "application/cloudevents+json; charset=UTF-8");
    }

    /** The tests allow the host 127.0.0.1, and no other name for it. */
    @Test
    void aNameThatLeadsToLoopbackIsRefused() {
        String byName = receiver.url(HOOK).replace("127.0.0.1", "localhost");

        add(byName, "*").spec(refusal(422, "private address"));
        edit("url", byName).spec(refusal(422, "private address"));

        bed.as("admin").get(ENDPOINTS).then().body("data.url", contains(receiver.url(HOOK)));
    }

    @Test
    void aFilterMustMatchSomeEvent() {
        add(receiver.url(HOOK), "invoice.payed").spec(refusal(422, "matches no type"));
    }

    @Test
    @Timeout(30)
    void anEditDoesNotWaitForABatchThatIsAddingDeliveries() throws SQLException {
        try (Connection batch = bed.database().connect()) {
            batch.setAutoCommit(false);
            batch.createStatement().execute("select from webhook_endpoint for key share");

            edit("description", "Meanwhile").statusCode(200);
        }
    }

    @Test
    void aSecretMovesToTheNewestKeyWithNoNewVersion() {
        bed.database().execute("update webhook_endpoint set sealed_secrets = ?", sealedWithTheOldKey("whsec_old"));

        Blocking.await(upkeep.run());

        String sealed = bed.database()
                .column("select sealed_secrets from webhook_endpoint")
                .get(0);
        assertThat(sealed).startsWith(vault.newestMark());
        assertThat(vault.open(sealed, UUID.fromString(id))).isEqualTo("whsec_old");
        bed.as("admin").get(ENDPOINTS).then().body("data.version", contains(1));
    }

    private String sealedWithTheOldKey(String secret) {
        return new Vault(() -> Optional.of(List.of(DunningBed.OLD_KEY))).seal(secret, UUID.fromString(id));
    }

    private ValidatableResponse add(String url, String filter) {
        return bed.as("admin")
                .body(Map.of("url", url, "events", List.of(filter)))
                .post(ENDPOINTS)
                .then();
    }

    private ValidatableResponse edit(String field, String value) {
        return bed.as("admin")
                .body(Map.of(field, value))
                .patch(ENDPOINTS + "/" + id)
                .then();
    }

    private void aCustomerChanges() {
        bed.topics().publish(Service.SUBSCRIPTION, CustomerData.UPDATED, Samples.customer());
    }

    private JsonPath deliveries() {
        return bed.as("admin").get("/v1/webhook-deliveries?endpoint_id=" + id).jsonPath();
    }

    private void awaitLog(String... expected) {
        await().atMost(Duration.ofSeconds(40))
                .untilAsserted(
                        () -> assertThat(deliveries().<String>getList("data.collect { it.status + ' ' + it.attempts }"))
                                .containsExactly(expected));
    }
}
