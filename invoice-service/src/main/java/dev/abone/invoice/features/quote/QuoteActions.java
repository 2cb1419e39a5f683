package dev.abone.invoice.features.quote;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.features.draft.DraftInput;
import dev.abone.invoice.features.draft.DraftInputBuilder;
import dev.abone.invoice.features.draft.Drafts;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.quote.Quote;
import dev.abone.invoice.model.quote.QuoteBuilder;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.invoice.rules.books.NumberSeries;
import dev.abone.invoice.storage.DocumentNumbers;
import dev.abone.invoice.storage.IssueContextLoader;
import dev.abone.invoice.storage.Quotes;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;

@Singleton
public class QuoteActions {

    private final Database database;
    private final IssueContextLoader contexts;
    private final Drafts drafts;

    QuoteActions(Database database, IssueContextLoader contexts, Drafts drafts) {
        this.database = database;
        this.contexts = contexts;
        this.drafts = drafts;
    }

    /** A customer's first look at a quote, as JSON or PDF, marks it viewed. */
    public Uni<Quote> read(Caller caller, UUID id) {
        return database.find(Quotes.TABLE, id)
                .map(found -> Quotes.visible(caller, found, id))
                .chain(quote -> (caller.isStaff() || quote.status() != Quote.Status.SENT)
                        ? Unis.of(quote)
                        : database.transaction(caller, tx -> Quotes.change(tx, id, sent -> sent.viewed(tx.now()))))
                .map(quote -> quote.shownTo(caller));
    }

    Uni<Quote> create(Tx tx, QuoteInput input) {
        QuoteBuilder blank = QuoteBuilder.builder()
                .id(Ids.next())
                .version(1)
                .status(Quote.Status.DRAFT)
                .date(tx.today())
                .createdAt(tx.now());
        return context(tx, input)
                .map(day -> input.fill(blank, day))
                .chain(filled -> DocumentNumbers.next(tx, NumberSeries.Kind.QUOTES)
                        .map(number ->
                                tx.create(Quotes.TABLE, filled.number(number).build(), "quote.created")));
    }

    Uni<Quote> edit(Tx tx, UUID id, Patch patch) {
        return tx.lock(Quotes.TABLE, id).chain(quote -> {
            quote.require(quote.status() == Quote.Status.DRAFT, "edited");
            QuoteInput input =
                    patch.applyTo(QuoteInput.of(quote, quote.validUntil()), quote.version(), QuoteInput.class);
            return context(tx, input)
                    .map(day -> tx.change(
                            Quotes.TABLE, quote, input.fill(quote.with(), day).build(), "quote.edited"));
        });
    }

    /** Once: the quote's row is locked, and its invoice is unique. */
    Uni<Invoice> convert(Tx tx, UUID id, boolean issue) {
        return tx.lock(Quotes.TABLE, id)
                .chain(quote -> {
                    QuoteBuilder invoiced = quote.invoiced();
                    return drafts.create(tx, draftOf(quote), quote.currency(), id)
                            .invoke(draft -> Quotes.store(
                                    tx, quote, invoiced.invoiceId(draft.id()).build()));
                })
                .chain(draft -> issue ? drafts.issue(tx, draft) : Unis.of(draft));
    }

    private static DraftInput draftOf(Quote quote) {
        return DraftInputBuilder.builder()
                .customerId(quote.customerId())
                .currency(quote.currency())
                .lines(quote.enteredLines())
                .notes(quote.notes())
                .build();
    }

    private Uni<IssueContext> context(Tx tx, QuoteInput input) {
        return contexts.load(tx, List.of(input.customerId()), Set.of())
                .invoke(day -> day.buyers().values().forEach(CustomerData::requirePresent));
    }
}
