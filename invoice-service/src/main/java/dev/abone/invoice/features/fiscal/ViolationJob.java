package dev.abone.invoice.features.fiscal;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.FiscalData;
import dev.abone.contracts.event.FiscalDigest;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.fiscal.SevenDayRule;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Announces each new violation of the 7-day rule, and once a day asks for the accountants' mail. */
@Singleton
public class ViolationJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final int MOST_IN_MAIL = 50;
    private static final Violations.Scope OVERDUE = Violations.Scope.overdue(FiscalSettings.Occasion.PAYMENT);
    private static final String UNANNOUNCED = Violations.undocumented(FiscalSettings.Occasion.PAYMENT)
            + " and fiscal_invoice and fiscal_overdue_on is null and paid_on <= $1 and (select alerts from fiscal_settings)";

    private final Database database;
    private final Invoices invoices;

    ViolationJob(Database database, Invoices invoices) {
        this.database = database;
        this.invoices = invoices;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.list(
                        Invoices.TABLE,
                        UNANNOUNCED + " order by paid_on limit " + BATCH,
                        SevenDayRule.latestViolating(tx.today()))
                .chain(found -> found.isEmpty()
                        ? digestOnce(tx).replaceWith(false)
                        : announce(tx, found).replaceWith(true)));
    }

    @Override
    public Uni<Long> pending() {
        return database.today()
                .chain(today -> database.number(
                        "select count(*) + (select count(*) from fiscal_digest where date < $2) from invoice where "
                                + UNANNOUNCED,
                        SevenDayRule.latestViolating(today),
                        today));
    }

    private Uni<?> announce(Tx tx, List<Invoice> found) {
        return invoices.lock(tx, found.stream().map(Invoice::customerId).toList(), List.of())
                .chain(() -> tx.list(
                        Invoices.TABLE,
                        UNANNOUNCED + " and id = any($2)",
                        SevenDayRule.latestViolating(tx.today()),
                        found.stream().map(Invoice::id).toList()))
                .invoke(current -> current.forEach(invoice -> FiscalDocuments.store(
                        tx, invoice, invoice.withFiscalOverdueOn(tx.today()), FiscalData.OVERDUE)));
    }

    private static Uni<?> digestOnce(Tx tx) {
        return tx.rows("update fiscal_digest set date = $1 where date < $1", tx.today())
                .chain(changed -> changed.rowCount() == 0
                        ? Unis.done()
                        : tx.only(BusinessSettings.FISCAL)
                                .chain(settings -> settings.alerts() ? digest(tx, settings) : Unis.done()));
    }

    private static Uni<Void> digest(Tx tx, FiscalSettings settings) {
        Violations.Scope soon = OVERDUE.soon(settings.warningDays());
        return Uni.combine()
                .all()
                .unis(
                        Violations.count(tx, OVERDUE, tx.today()),
                        Violations.count(tx, soon, tx.today()),
                        Violations.page(tx, OVERDUE, tx.today(), Optional.empty(), MOST_IN_MAIL),
                        Violations.page(tx, soon, tx.today(), Optional.empty(), MOST_IN_MAIL))
                .with((overdue, dueSoon, first, next) -> new FiscalDigest(
                        tx.today(),
                        overdue,
                        dueSoon,
                        Stream.concat(first.data().stream(), next.data().stream())
                                .limit(MOST_IN_MAIL)
                                .map(ViolationJob::entry)
                                .toList(),
                        settings.recipients()))
                .invoke(digest -> {
                    if (!digest.oldest().isEmpty()) {
                        tx.publish(FiscalDigest.DUE, digest);
                    }
                })
                .replaceWithVoid();
    }

    private static FiscalDigest.Entry entry(Violation v) {
        return new FiscalDigest.Entry(
                v.number(), v.customerName(), requireNonNull(v.paidOn()), v.currency(), v.total());
    }
}
