package dev.abone.invoice.features.billingday;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Marks invoices overdue on the day after they were due. A new billing day wakes it. */
@Singleton
class OverdueJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final String LATE =
            "status in ('pending', 'partially_paid') and greatest(due_date, issue_date) < $1";

    private final Database database;
    private final Invoices invoices;

    OverdueJob(Database database, Invoices invoices) {
        this.database = database;
        this.invoices = invoices;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.list(
                        Invoices.TABLE, LATE + " order by greatest(due_date, issue_date) limit " + BATCH, tx.today())
                .chain(late -> late.isEmpty() ? Unis.of(false) : mark(tx, late)));
    }

    @Override
    public Uni<Long> pending() {
        return database.today().chain(today -> database.number("select count(*) from invoice where " + LATE, today));
    }

    private Uni<Boolean> mark(Tx tx, List<Invoice> late) {
        return invoices.lock(
                        tx,
                        late.stream().map(Invoice::customerId).toList(),
                        late.stream().map(Invoice::id).toList())
                .invoke(current -> current.values().stream()
                        .filter(invoice -> invoice.status().isOpen())
                        .forEach(invoice -> Invoices.store(tx, invoice, invoice.settledAsOf(tx.today()))))
                .replaceWith(true);
    }
}
