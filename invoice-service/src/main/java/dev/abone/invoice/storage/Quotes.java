package dev.abone.invoice.storage;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.QuoteData;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.quote.Quote;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

public final class Quotes {
    public static final Table<Quote> TABLE = Table.of("quote", Quote.class);

    private Quotes() {}

    public static Uni<Quote> change(Tx tx, UUID id, UnaryOperator<Quote> step) {
        return tx.lock(TABLE, id)
                .map(quote -> store(tx, quote, step.apply(visible(tx.caller(), Optional.of(quote), id)))
                        .shownTo(tx.caller()));
    }

    /** A quote whose draft invoice is deleted can be converted again. */
    public static Uni<?> release(Tx tx, Invoice deletedDraft) {
        return deletedDraft.quoteId() == null
                ? Unis.done()
                : change(tx, deletedDraft.quoteId(), Quote::withoutItsInvoice);
    }

    public static Quote store(Tx tx, Quote before, Quote changed) {
        Quote after =
                tx.change(TABLE, before, changed, "quote." + changed.status().code());
        if (!after.equals(before)) {
            tx.publish(QuoteData.of(after.status().code()), after.asEvent());
        }
        return after;
    }

    public static Quote visible(Caller caller, Optional<Quote> found, UUID id) {
        return caller.own(found.filter(quote -> caller.isStaff() || quote.status() != Quote.Status.DRAFT), "quote", id);
    }
}
