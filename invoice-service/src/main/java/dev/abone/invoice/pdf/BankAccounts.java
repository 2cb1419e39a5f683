package dev.abone.invoice.pdf;

import dev.abone.common.db.Sql;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.BankAccountData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A copy of the payment service's accounts, to print on invoices. */
@Singleton
class BankAccounts implements Handler<BankAccountData> {
    private static final Table<BankAccountData> TABLE = Table.of("bank_account", BankAccountData.class);

    static Uni<List<BankAccountData>> of(Sql sql, String country) {
        return sql.list(TABLE, "country = $1 and not archived order by id", country);
    }

    @Override
    public List<EventType<BankAccountData>> types() {
        return List.of(BankAccountData.SAVED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BankAccountData>> events) {
        events.forEach(event -> tx.copy(TABLE, event.data()));
        return Steps.done();
    }
}
