package dev.abone.invoice.features.closing;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceStep;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Dunning may be behind the times, so a step that no longer fits its invoice is passed over. */
@Singleton
class OnInvoiceStep implements Handler<InvoiceStep> {
    private final Bookkeeper bookkeeper;

    OnInvoiceStep(Bookkeeper bookkeeper) {
        this.bookkeeper = bookkeeper;
    }

    @Override
    public List<EventType<InvoiceStep>> types() {
        return List.of(InvoiceStep.COLLECTIONS, InvoiceStep.WAIVE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<InvoiceStep>> events) {
        return Unis.inTurn(
                events,
                event -> tx.get(Invoices.TABLE, event.data().id())
                        .chain(known ->
                                bookkeeper.apply(tx, BookScope.around(List.of(known)), books -> take(books, event))));
    }

    private static Invoice take(Books books, CloudEvent<InvoiceStep> event) {
        Invoice invoice = books.invoice(event.data().id()).orElseThrow();
        if (event.is(InvoiceStep.WAIVE)) {
            CancelAndWriteOffRules.waive(books, invoice, event.data().reason());
        } else if (invoice.status().isOpen()) {
            books.move(ClosingRules.toCollections(invoice, event.data().reason()));
        }
        return invoice;
    }
}
