package dev.abone.payment.features.settlement;

import dev.abone.contracts.event.ClearingData;
import dev.abone.payment.model.settlement.ProviderTransaction;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Stores providers' transactions, and has the ledger follow. They change only under {@link #LOCK}. */
final class ProviderTransactions {
    static final Table<ProviderTransaction> TABLE = Table.of("provider_transaction", ProviderTransaction.class);
    static final String LOCK = "provider transactions";
    static final String DIFFERING = "status in ('only_at_provider', 'only_in_abone', 'amount_differs')";

    /** Those that Abone lacks and that mention a payment of its own. If it comes to have one, what staff booked for it is undone. */
    static final String LACKING = """
        status in ('only_at_provider', 'explained') and provider_transaction_id is not null and (kind <> 'payment' or payment_id is null)
        and (reference is not null or exists (select from payment p where p.provider_payment_id = t.provider_payment_id))""";

    private ProviderTransactions() {}

    /** It is the provider's own record, so it needs no audit row. */
    static void add(Tx tx, ProviderTransaction row) {
        tx.insert(TABLE, row);
        book(tx, List.of(), row);
    }

    static ProviderTransaction change(Tx tx, ProviderTransaction before, ProviderTransaction changed) {
        ProviderTransaction after = tx.change(
                TABLE,
                before,
                changed,
                "provider_transaction." + changed.status().code());
        book(tx, before.outflows(), after);
        return after;
    }

    /** For one that stood for what the provider had not listed, and now has. What staff booked for it is undone. */
    static Uni<Void> withdraw(Tx tx, ProviderTransaction row) {
        book(
                tx,
                row.outflows(),
                row.with()
                        .version(row.version() + 1)
                        .status(ProviderTransaction.Status.ONLY_IN_ABONE)
                        .build());
        return tx.delete(TABLE, row, "provider_transaction.withdrawn");
    }

    private static void book(Tx tx, List<ClearingData.Outflow> booked, ProviderTransaction row) {
        if (!row.outflows().equals(booked)) {
            tx.publish(ClearingData.CHANGED, new ClearingData(row.id(), row.version(), row.date(), row.outflows()));
        }
    }
}
