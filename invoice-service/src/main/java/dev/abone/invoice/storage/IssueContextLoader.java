package dev.abone.invoice.storage;

import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Currency;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Gathers what a document takes from its day. */
@Singleton
public class IssueContextLoader {
    private final LocalCustomerCopy customers;

    IssueContextLoader(LocalCustomerCopy customers) {
        this.customers = customers;
    }

    /** Locks the customers, and loads the rest in the same few queries for one invoice or a batch. */
    public Uni<IssueContext> load(Tx tx, Collection<UUID> customerIds, Set<Currency> currencies) {
        return customers.lock(tx, customerIds).chain(buyers -> load(tx, buyers, currencies, tx.today()));
    }

    public static Uni<IssueContext> load(
            Sql sql, Map<UUID, CustomerData> buyers, Set<Currency> currencies, LocalDate today) {
        return Uni.combine()
                .all()
                .unis(
                        sql.only(BusinessSettings.COMPANY),
                        Taxes.load(sql, buyers.keySet()),
                        Rates.on(sql, today, currencies))
                .with((company, taxes, rates) -> new IssueContext(company, buyers, taxes, rates, today));
    }
}
