package dev.abone.dunning.features.policy;

import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import dev.abone.contracts.event.PolicyData;
import dev.abone.dunning.DunningBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PoliciesTest {
    private static final String POLICIES = "/v1/dunning-policies";

    private final String code = UUID.randomUUID().toString();
    private final String policy = """
            {"code": "%s", "card_attempts": [3, 0], "last_step": "pause", "last_step_after_days": 7,
             "reminders": [{"day": 1, "template": "reminder", "min_amount": "10.50"}],
             "late_fees": [{"code": "faiz", "description": "Gecikme bedeli", "after_days": 0, "percent": "2.50"}]}""".formatted(code);

    DunningBed bed;

    @Test
    void aPolicyIsListedAsItWasMadeAndItsCodeIsTaken() {
        Map<String, Object> made = create().statusCode(201)
                .body("card_attempts", contains(0, 3), "late_fees[0].percent", equalTo("2.50"))
                .extract()
                .path("$");

        bed.as("accountant").get(POLICIES).then().body("data[0]", equalTo(made), "data.code", hasItem("contract"));
        create().spec(refusal(409, "code_taken"));
    }

    @Test
    void anEditIsAuditedAndAnnounced() {
        String id = create().extract().path("id");

        bed.as("admin")
                .body(Map.of("lead_days", 5, "card_attempts", List.of()))
                .patch(POLICIES + "/" + id)
                .then()
                .statusCode(200)
                .body("version", equalTo(2));

        bed.as("admin")
                .header("If-Match", "1")
                .body(Map.of("lead_days", 6))
                .patch(POLICIES + "/" + id)
                .then()
                .spec(refusal(412, "version_mismatch"));
        bed.as("admin")
                .get(POLICIES)
                .then()
                .body("data[0].card_attempts", empty(), "data[0].reminders[0].min_amount", equalTo("10.50"));
        assertThat(bed.database().auditOf(id)).hasSize(2).endsWith("""
                test:admin dunning_policy.updated dunning_policy {"version":1,"lead_days":0,"card_attempts":[0,3]} \
                {"version":2,"lead_days":5,"card_attempts":[]}""");
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(bed.topics().published(PolicyData.CHANGED))
                        .contains(new PolicyData(code, 1, 0, 0, false), new PolicyData(code, 2, 5, 0, false)));
    }

    @Test
    void editsAtOnceLoseNone() {
        String path = POLICIES + "/" + create().extract().path("id");

        List<Response> edits =
                atOnce(20, n -> bed.as("admin").body(Map.of("lead_days", n + 1)).patch(path));

        assertThat(edits)
                .extracting(edit -> edit.then().statusCode(200).extract().<Integer>path("version"))
                .doesNotHaveDuplicates();
        bed.as("admin").get(POLICIES).then().body("data[0].version", equalTo(21));
    }

    private ValidatableResponse create() {
        return bed.as("admin").body(policy).post(POLICIES).then();
    }
}
