package dev.abone.invoice.features.closing;

import dev.abone.contracts.event.BillDropped;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

@Singleton
class OnBillDropped implements Handler<BillDropped> {
    private final Bookkeeper bookkeeper;

    OnBillDropped(Bookkeeper bookkeeper) {
        this.bookkeeper = bookkeeper;
    }

    @Override
    public List<EventType<BillDropped>> types() {
        return List.of(BillDropped.WITHDRAWN, BillDropped.FORGIVEN);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillDropped>> events) {
        return tx.byIds(
                        Invoices.TABLE,
                        events.stream().map(event -> event.data().invoiceId()).toList())
                .chain(known -> bookkeeper.apply(tx, BookScope.around(known.values()), books -> {
                    events.forEach(event -> drop(books, event));
                    return books;
                }))
                .replaceWithVoid();
    }

    private static void drop(Books books, CloudEvent<BillDropped> event) {
        UUID id = event.data().invoiceId();
        Invoice invoice = books.invoice(id).orElseThrow(() -> Problem.notFound("invoice", id));
        if (event.is(BillDropped.WITHDRAWN)) {
            CancelAndWriteOffRules.withdraw(books, invoice, event.data().reason());
        } else if (invoice.status().isOpen()) {
            CancelAndWriteOffRules.writeOff(books, invoice, event.data().reason());
        }
    }
}
