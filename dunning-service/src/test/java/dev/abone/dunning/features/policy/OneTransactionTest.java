package dev.abone.dunning.features.policy;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.abone.contracts.event.PolicyData;
import dev.abone.dunning.DunningBed;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.job.Blocking;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An entity, its audit row, its event and the answer to its Idempotency-Key are stored together or not at all. */
@QuarkusTest
class OneTransactionTest {
    private static final String WRITERS = """
            select xmin::text from dunning_policy t where strpos(t::text, ?) > 0
            union all select xmin::text from audit t where strpos(t::text, ?) > 0
            union all select xmin::text from idempotent_answer t where strpos(t::text, ?) > 0""";

    private final String code = UUID.randomUUID().toString();

    DunningBed bed;

    @Inject
    Database database;

    @AfterEach
    void removeTheFault() {
        bed.database().execute("drop function if exists planted cascade; drop sequence if exists tries");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dunning_policy", "audit", "outbox", "idempotent_answer"})
    void aCommitThatOneTableRefusesLeavesNothingInAny(String table) {
        plant(table, "deferrable initially deferred", "raise 'planted'");
        create().spec(refusal(500, "internal_error"));
        assertThat(writingTransactions()).isEmpty();

        removeTheFault();
        String id = create().statusCode(201)
                .header("Idempotent-Replayed", nullValue())
                .extract()
                .path("id");
        create().statusCode(201).header("Idempotent-Replayed", "true").body("id", equalTo(id));

        List<String> writers = writingTransactions();
        assertThat(writers).hasSize(3).containsOnly(writers.get(0));
        // Events of one key keep their order, so one from the first try would have come before.
        bed.as("admin")
                .body(Map.of("lead_days", 1))
                .patch("/v1/dunning-policies/" + id)
                .then()
                .statusCode(200);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(bed.topics().published(PolicyData.CHANGED))
                        .filteredOn(policy -> policy.code().equals(code))
                        .extracting(PolicyData::version)
                        .containsExactly(1L, 2L));
    }

    @Test
    void aDeadlockInAnEntitysStatementRunsTheWorkAgain() {
        bed.database().execute("create sequence tries");
        plant("dunning_policy", "", "if nextval('tries') = 1 then raise deadlock_detected; end if");

        create().statusCode(201);

        assertThat(bed.database().column("select last_value from tries")).containsExactly("2");
        assertThat(writingTransactions()).hasSize(3);
    }

    @Test
    void aTimeLimitInAnEntitysStatementIsToldAsSuch() {
        plant("dunning_policy", "", "raise query_canceled");

        create().spec(refusal(503, "longer than its time limit"));
    }

    @Test
    void theReactiveClientRefusesToWriteAnEntitysTable() {
        Table<Policy> table = Table.ofEntity("dunning_policy", Policy.class);
        Policy stored = Blocking.await(database.only(table));

        assertThatThrownBy(() ->
                        Blocking.await(database.transaction(tx -> Unis.done().invoke(() -> tx.update(table, stored)))))
                .hasMessageContaining("through its repository alone");
        assertThatThrownBy(() -> Blocking.await(database.transaction(tx -> tx.delete(table, stored, "deleted"))))
                .hasMessageContaining("through its repository alone");
    }

    private void plant(String table, String when, String fault) {
        bed.database().execute("""
                create function planted() returns trigger language plpgsql as $$ begin %s; return null; end $$;
                create constraint trigger planted after insert on %s %s for each row execute function planted()""".formatted(fault, table, when));
    }

    private ValidatableResponse create() {
        return bed.as("admin")
                .header("Idempotency-Key", code)
                .body(Map.of("code", code, "last_step", "nothing", "last_step_after_days", 60))
                .post("/v1/dunning-policies")
                .then();
    }

    private List<String> writingTransactions() {
        return bed.database().column(WRITERS, code, code, code);
    }
}
