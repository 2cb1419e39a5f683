package dev.abone.invoice.storage;

import dev.abone.invoice.model.ledger.CreditBalances;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

public final class Ledger {
    public static final Table<LedgerEntry> ENTRIES = Table.of("ledger_entry", LedgerEntry.class);

    private static final String CREDIT_BALANCES = """
            select customer_id, currency, sum(case when credit = 'customer_credit' then amount else -amount end) as amount
            from ledger_entry where 'customer_credit' in (debit, credit) and customer_id = any($1)
            group by customer_id, currency""";

    private Ledger() {}

    public static void post(Tx tx, List<LedgerEntry> entries) {
        entries.forEach(entry -> tx.insert(ENTRIES, entry));
    }

    public static Uni<Money> creditBalance(Sql sql, UUID customerId, Currency currency) {
        return creditBalances(sql, List.of(customerId))
                .map(balances -> new CreditBalances(balances).of(customerId, currency));
    }

    /** A customer's balance is kept nowhere but in the ledger, so the two cannot disagree. */
    public static Uni<List<CreditBalances.Balance>> creditBalances(Sql sql, Collection<UUID> customerIds) {
        return sql.query(CreditBalances.Balance.class, CREDIT_BALANCES, customerIds);
    }
}
