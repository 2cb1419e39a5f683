package dev.abone.subscription;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the database refuses, whatever the service might try. */
@QuarkusTest
class DatabaseGuardsTest extends Business {
    @ParameterizedTest
    @ValueSource(strings = {"update audit set actor = 'x'", "delete from credit_movement"})
    void permanentRecordsStay(String statement) {
        admin.post("/v1/customers/" + customer("Kalıcı") + "/credits", "{quantity: 1, reason: 'Hediye'}")
                .statusCode(201);

        assertThatThrownBy(() -> bed.database().execute(statement))
                .cause()
                .hasMessageContaining("this record is permanent");
    }
}
