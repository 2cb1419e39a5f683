package dev.abone.invoice.creditnote;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.BillData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.CustomerData;
import dev.abone.common.event.EventType;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.customer.Customers;
import dev.abone.invoice.document.Party;
import dev.abone.invoice.issuing.DocumentNumbers;
import dev.abone.invoice.ledger.Ledger;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Turns what a subscription gives back into credit notes to the customer's balance. */
@Singleton
class SubscriptionCredits implements Handler<BillData> {
    static final Table<CreditNote> TABLE = Table.of("credit_note", CreditNote.class);

    private final Customers customers;
    private final DocumentNumbers numbers;

    SubscriptionCredits(Customers customers, DocumentNumbers numbers) {
        this.customers = customers;
        this.numbers = numbers;
    }

    @Override
    public List<EventType<BillData>> types() {
        return List.of(BillData.CREDIT_DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillData>> events) {
        List<BillData> credits = events.stream().map(CloudEvent::data).toList();
        return customers
                .lock(tx, credits.stream().map(BillData::customerId).toList())
                .chain(buyers -> tx.ids(
                                "select id from credit_note where id = any($1)",
                                credits.stream().map(BillData::invoiceId).toList())
                        .chain(issued -> issue(
                                tx,
                                credits.stream()
                                        .filter(credit -> issued.add(credit.invoiceId()))
                                        .toList(),
                                buyers)));
    }

    private Uni<Void> issue(Tx tx, List<BillData> credits, Map<UUID, CustomerData> buyers) {
        return numbers.take(tx, "CN", credits.size())
                .map(next -> credits.stream()
                        .map(credit -> CreditNote.of(
                                credit,
                                Party.of(requireNonNull(buyers.get(credit.customerId()))),
                                next.next(),
                                tx.today(),
                                tx.now()))
                        .toList())
                .invoke(notes -> notes.forEach(note -> Ledger.post(
                        tx, tx.create(TABLE, note, "credit_note.issued").entries())))
                .replaceWithVoid();
    }
}
