package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.system.harness.Business;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the database refuses, whatever a service might try. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DatabaseGuardsIT extends Business {
    /** A guard on rows refuses nothing in an empty table. */
    @BeforeAll
    void fillTheTables() {
        pay(cashSubscriber("Kalıcı").invoice(0), "cash");
        settle();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            invoice      | update invoice set due_date = due_date + 1
            invoice      | update invoice set number = id::text where status <> 'draft'
            invoice      | update invoice set buyer = jsonb_set(buyer, '{name}', '"x"')
            invoice      | update invoice set lines = '[]'
            invoice      | update invoice set exchange_rate = exchange_rate + 1
            invoice      | delete from invoice
            invoice      | truncate invoice cascade
            invoice      | update ledger_entry set amount = 1
            invoice      | delete from ledger_entry
            payment      | delete from audit
            gateway      | truncate audit
            """)
    void permanentRecordsStay(String service, String statement) throws SQLException {

        try (Connection database = abone.database(service)) {
            database.setAutoCommit(false);
            assertThatThrownBy(() -> database.createStatement().execute(statement))
                    .hasMessageContaining("this record is permanent");
        }
    }

    @Test
    void writesAreDurableAndDatabasesAreApart() throws SQLException {
        try (Connection database = abone.database("invoice");
                ResultSet settings = database.createStatement()
                        .executeQuery("select current_setting('fsync') || current_setting('synchronous_commit')")) {
            assertThat(settings.next()).isTrue();
            assertThat(settings.getString(1)).isEqualTo("onon");
        }
        assertThatThrownBy(() -> DriverManager.getConnection(
                        "jdbc:" + abone.endpoint("postgres") + "/abone_payment",
                        "abone_invoice",
                        abone.secret("invoice-db-password")))
                .hasMessageContaining("permission denied");
    }
}
