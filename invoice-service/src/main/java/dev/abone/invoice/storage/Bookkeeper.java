package dev.abone.invoice.storage;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Booking;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.invoice.rules.books.NumberSeries;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads books under their customers' locks, in the same few queries for one or a batch, and stores what the rules did to them. */
@Singleton
public class Bookkeeper {
    private static final String DOCUMENTS =
            "select id from invoice where id = any($1) union all select id from credit_note where id = any($1)";

    private static final String INVOICES = """
            subscription_id = any($1) or id = any($2) or customer_id = any($3) and late_invoice_id is not null order by created_at, id""";

    private static final String NOTES =
            "customer_id = any($1) and (subscription_id = any($2) or invoice_id = any($3)) order by created_at, id";

    private final IssueContextLoader contexts;

    Bookkeeper(IssueContextLoader contexts) {
        this.contexts = contexts;
    }

    /** Load, decide, store. */
    public <T> Uni<T> apply(Tx tx, BookScope scope, Function<Books, T> rule) {
        return contexts.load(tx, scope.customerIds(), scope.currencies())
                .chain(day -> apply(tx, scope, day, !scope.billIds().isEmpty(), rule));
    }

    /** For an invoice made by hand, whose customer is locked already. */
    public static Uni<Invoice> issue(Tx tx, Invoice storedDraft, Invoice priced, IssueContext day) {
        return apply(
                tx, BookScope.ofCustomer(priced.customerId()), day, true, books -> books.issue(priced, storedDraft));
    }

    /** Books to read, or to try something on. Nothing is locked, and their numbers are made up. */
    public static Uni<Books> copy(Sql sql, BookScope scope, IssueContext day) {
        return opening(sql, scope)
                .map(opening ->
                        new Books(opening, kind -> new NumberSeries(kind, day.today(), 0), day, BusinessClock.now()));
    }

    private static <T> Uni<T> apply(Tx tx, BookScope scope, IssueContext day, boolean issues, Function<Books, T> rule) {
        Map<NumberSeries.Kind, NumberSeries> held = new EnumMap<>(NumberSeries.Kind.class);
        List<NumberSeries.Kind> needed = Stream.of(NumberSeries.Kind.INVOICES, NumberSeries.Kind.CREDIT_NOTES)
                .filter(kind -> kind == NumberSeries.Kind.INVOICES ? issues : scope.looksBack())
                .toList();
        return opening(tx, scope)
                .call(() -> Unis.inTurn(
                        needed, kind -> DocumentNumbers.hold(tx, kind).invoke(series -> held.put(kind, series))))
                // The time is read under the locks, so that it orders a customer's documents.
                .map(opening -> new Books(opening, kind -> requireNonNull(held.get(kind)), day, BusinessClock.now()))
                .chain(books -> Unis.of(rule.apply(books))
                        .call(() -> store(tx, books))
                        .call(() -> Unis.inTurn(held.values(), series -> DocumentNumbers.keep(tx, series))));
    }

    private static Uni<Books.Opening> opening(Sql sql, BookScope scope) {
        Uni<List<Invoice>> earlier = scope.looksBack()
                ? sql.list(Invoices.TABLE, INVOICES, scope.histories(), scope.invoiceIds(), scope.customerIds())
                : Unis.of(List.of());
        return earlier.chain(invoices -> {
            List<UUID> ids = invoices.stream().map(Invoice::id).toList();
            Uni<List<CreditNote>> notes = scope.looksBack()
                    ? sql.list(CreditNotes.TABLE, NOTES, scope.customerIds(), scope.histories(), ids)
                    : Unis.of(List.of());
            return Uni.combine()
                    .all()
                    .unis(
                            notes,
                            sql.ids(DOCUMENTS, scope.billIds()),
                            Coupons.standing(sql, scope.subscriptionIds(), ids),
                            Ledger.creditBalances(sql, scope.customerIds()))
                    .with((found, existing, uses, balances) ->
                            new Books.Opening(invoices, found, existing, uses, balances));
        });
    }

    private static Uni<Void> store(Tx tx, Books books) {
        List<Booking.CouponChanged> coupons = new ArrayList<>();
        for (Booking booking : books.bookings()) {
            if (booking instanceof Booking.Issued issued) {
                store(tx, issued);
            } else if (booking instanceof Booking.Moved moved) {
                Invoices.store(tx, moved.before(), moved.movement());
            } else if (booking instanceof Booking.Credited credited) {
                CreditNotes.store(tx, credited.note());
                Ledger.post(tx, credited.entries());
            } else if (booking instanceof Booking.CouponChanged changed) {
                coupons.add(changed);
            }
        }
        return Unis.inTurn(coupons, changed -> Coupons.store(tx, changed.before(), changed.after()));
    }

    private static void store(Tx tx, Booking.Issued issued) {
        Ledger.post(tx, issued.movement().entries());
        Invoice invoice = issued.draft() == null
                ? Invoices.create(tx, issued.movement().invoice(), InvoiceData.ISSUED.name())
                : tx.change(Invoices.TABLE, issued.draft(), issued.movement().invoice(), InvoiceData.ISSUED.name());
        tx.publish(InvoiceData.ISSUED, invoice.asEvent());
        if (invoice.status() == InvoiceStatus.PAID) {
            tx.publish(InvoiceData.PAID, invoice.asEvent());
        }
    }
}
