package dev.abone.invoice.features.fiscal;

import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The queue of documents to make. One request is worked on at a time, by whichever replica holds its lease. */
public final class FiscalRequests {
    public static final Table<FiscalRequest> TABLE =
            Table.of("fiscal_request", FiscalRequest.class, "waits", "next_at", "leased_until");

    private static final Duration LEASE = Duration.ofMinutes(4);
    private static final String PAID_MEANWHILE = """
            status = 'awaiting_payment' and exists (select from invoice i where i.id = t.id and i.balance = 0)""";

    private FiscalRequests() {}

    /** Adds the invoices whose time has come, of those that were issued or paid since that day, and leases the next request. */
    public static Uni<Optional<FiscalRequest>> next(Tx tx, FiscalSettings.Occasion issueOn, LocalDate since) {
        return tx.lock("fiscal requests")
                .chain(() -> tx.list(Invoices.TABLE, unrequested(issueOn) + " order by id limit 100", since))
                .invoke(due -> due.forEach(invoice ->
                        tx.create(TABLE, FiscalRequest.of(invoice, false, tx.now()), "fiscal_request.created")))
                .chain(() -> tx.execute(
                        "update fiscal_request t set status = 'pending', next_at = $1, version = version + 1 where "
                                + PAID_MEANWHILE,
                        tx.now()))
                .chain(() ->
                        tx.query(FiscalRequest.class, """
                        update fiscal_request set leased_until = $2, version = version + 1
                        where id = (select id from fiscal_request where next_at <= $1 order by next_at, id limit 1)
                            and status = 'pending' and not exists (select from fiscal_request where leased_until > $1)
                        returning *""", tx.now(), tx.now().plus(LEASE)))
                .map(leased -> leased.stream().findFirst());
    }

    /** What waits long for the provider is not the system's own work. */
    public static Uni<Long> pending(Sql sql, FiscalSettings.Occasion issueOn, LocalDate since) {
        return sql.number(
                "select (select count(*) from invoice t where %s) + count(*) from fiscal_request t where (status = 'pending' and waits < 4) or (%s)"
                        .formatted(unrequested(issueOn), PAID_MEANWHILE),
                since);
    }

    static Uni<FiscalRequest> ask(Tx tx, Invoice invoice) {
        FiscalDocuments.requireUndocumented(invoice);
        return tx.lock("fiscal requests")
                .chain(() -> tx.lock(TABLE, List.of(invoice.id())))
                .map(found -> Optional.ofNullable(found.get(invoice.id()))
                        .map(earlier -> earlier.status() == FiscalRequest.Status.PENDING
                                ? earlier
                                : tx.change(
                                        TABLE,
                                        earlier,
                                        earlier.withByStaff(true).resumed(tx.now()),
                                        "fiscal_request.retried"))
                        .orElseGet(() ->
                                tx.create(TABLE, FiscalRequest.of(invoice, true, tx.now()), "fiscal_request.created")));
    }

    /** For a document that is entered by hand. */
    static Uni<?> giveWay(Tx tx, UUID invoiceId) {
        return tx.lock(TABLE, List.of(invoiceId))
                .invoke(found ->
                        found.values().forEach(request -> cancel(tx, request, "Its document was entered by hand.")));
    }

    static FiscalRequest cancel(Tx tx, FiscalRequest request, String why) {
        if (request.status() == FiscalRequest.Status.PENDING && request.mayHaveMadeDocument()) {
            throw Problem.conflict(
                    "fiscal_document_in_progress",
                    "The provider has been asked for this invoice's document, and may have made it. Wait for its answer.");
        }
        return tx.change(
                TABLE,
                request,
                request.stopped(FiscalRequest.Status.CANCELLED, why).withLeasedUntil(null),
                "fiscal_request.cancelled");
    }

    private static String unrequested(FiscalSettings.Occasion issueOn) {
        return Violations.undocumented(issueOn) + " and fiscal_invoice and "
                + (issueOn == FiscalSettings.Occasion.PAYMENT
                        ? "(paid_on >= $1 or issue_date >= $1)"
                        : "issue_date >= $1")
                + " and not exists (select from fiscal_request r where r.id = t.id)";
    }
}
