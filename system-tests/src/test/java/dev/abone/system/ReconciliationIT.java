package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It plants faults in records of its own. Running late also checks what the other tests have left. */
@Order(Integer.MAX_VALUE - 1)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReconciliationIT extends Business {
    private static final String CHECK = "/v1/system/reconciliation";

    private String customer;

    /** A customer with a paid period, a refund, a lost dispute and an open invoice. */
    @BeforeAll
    void doBusiness() {
        Subscriber shop = cardSubscriber("Mutabakat", "tok_ok");
        customer = shop.customer();
        settle();
        String payment = admin.get("/v1/payments?customer_id=" + customer).text("data.0.id");
        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 100}").expect(201);
        String dispute = admin.post("/v1/disputes", "{payment_id: '%s', reason: 'fraudulent', amount: 200}", payment)
                .expect(201)
                .id();
        admin.post("/v1/disputes/" + dispute + "/close", "{outcome: 'lost'}").expect(200);
        pay(issued(customer, "lines: [{description: 'A', unit_price: 5}]").id(), "cash");
        settle();
    }

    @AfterEach
    void theRecordsAgree() {
        admin.get(CHECK).expect(200).has("{discrepancies: [], settled: true}");
    }

    /** In a statement, THEIRS picks the customer's rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            period_invoice     | subscription | period         | state = 'skipped'     | state = 'billed'      | subscription_id in (select id from subscription where THEIRS)
            invoice_status     | subscription | bill           | status = 'paid'       | status = 'pending'    | subscription_id in (select id from subscription where THEIRS)
            payment_allocation | payment      | payment        | amount = amount + 1   | amount = amount - 1   | THEIRS
            payment_entries    | invoice      | ledger_entry   | reason = 'fee'        | reason = 'payment'    | THEIRS and debit = 'cash'
            refund             | payment      | refund         | status = 'failed'     | status = 'succeeded'  | THEIRS
            take_back          | payment      | dispute        | amount_lost = 201.00  | amount_lost = 200.00  | THEIRS
            number_gap         | invoice      | number_series  | last = last + 1       | last = last - 1       | prefix = 'INV-202701' or prefix = (select max(prefix) from number_series where prefix ~ '^INV')
            ledger_balance     | invoice      | ledger_entry   | debit = 'nowhere'     | debit = 'cash'        | THEIRS and debit in ('cash', 'nowhere')
            receivables        | invoice      | ledger_entry   | amount = amount + 1   | amount = amount - 1   | THEIRS and reason = 'issue'
            dunning_case       | dunning      | dunning_case   | status = 'open'       | status = 'paid'       | THEIRS and kind = 'manual'
            """)
    void eachKindIsReported(String kind, String service, String table, String plant, String undo, String rows)
            throws SQLException {
        String change =
                "alter table %1$s disable trigger user; update %1$s set %%s where %2$s; alter table %1$s enable trigger user"
                        .formatted(table, rows.replace("THEIRS", "customer_id = '" + customer + "'"));
        try (Connection database = abone.database(service)) {
            database.createStatement().execute(change.formatted(plant));
            try {
                List<Answer> found = admin.get(CHECK).expect(200).rows("discrepancies");
                assertThat(found).extracting(one -> one.text("kind")).containsOnly(kind);
                assertThat(abone.metrics().of("abone_reconciliation_discrepancies"))
                        .isEqualTo(found.size());
            } finally {
                database.createStatement().execute(change.formatted(undo));
            }
        }
    }
}
