package dev.abone.invoice.features.quote;

import dev.abone.invoice.storage.Quotes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Job;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
public class ExpiryJob implements Job.Counted {
    private static final String LAPSED = "status in ('sent', 'viewed') and valid_until < $1";

    private final Database database;

    ExpiryJob(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.list(
                        Quotes.TABLE, LAPSED + " limit 100 for no key update skip locked", tx.today())
                .invoke(lapsed -> lapsed.forEach(quote -> Quotes.store(tx, quote, quote.asOf(tx.today()))))
                .map(lapsed -> !lapsed.isEmpty()));
    }

    @Override
    public Uni<Long> pending() {
        return database.today().chain(today -> database.number("select count(*) from quote where " + LAPSED, today));
    }
}
