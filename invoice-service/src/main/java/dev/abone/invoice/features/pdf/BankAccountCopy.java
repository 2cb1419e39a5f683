package dev.abone.invoice.features.pdf;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A copy of the payment service's accounts, to print on invoices. */
@Singleton
class BankAccountCopy implements Handler<BankAccountData> {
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
        return Unis.done();
    }
}
