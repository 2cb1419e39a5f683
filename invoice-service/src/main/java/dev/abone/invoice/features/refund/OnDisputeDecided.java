package dev.abone.invoice.features.refund;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.DisputeData;
import dev.abone.contracts.event.EventType;
import dev.abone.invoice.features.payment.AllocatePayments;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.rules.refund.DisputeLoss;
import dev.abone.invoice.storage.Reservations;
import dev.abone.invoice.storage.Revisions;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Books what a dispute has cost, and each later change of that. */
@Singleton
class OnDisputeDecided implements Handler<DisputeData> {
    private final AllocatePayments payments;
    private final Refunds refunds;

    OnDisputeDecided(AllocatePayments payments, Refunds refunds) {
        this.payments = payments;
        this.refunds = refunds;
    }

    @Override
    public List<EventType<DisputeData>> types() {
        return List.of(DisputeData.CLOSED, DisputeData.REVISED);
    }

    /** The payment's own event may not have arrived, so it is allocated first, which also locks the customer. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<DisputeData>> events) {
        List<DisputeData> disputes = events.stream().map(CloudEvent::data).toList();
        return payments.allocate(tx, disputes.stream().map(DisputeData::payment).toList())
                .chain(() -> Revisions.revise(tx, disputes, (dispute, revision) -> book(tx, dispute, revision)));
    }

    private Uni<List<LedgerEntry>> book(Tx tx, DisputeData dispute, Revision revision) {
        return refunds.around(
                        tx,
                        dispute.payment(),
                        (books, remainder) -> DisputeLoss.of(books, remainder, dispute, revision))
                .call(loss -> loss.noted() == null ? Unis.done() : store(tx, loss.noted()))
                .map(DisputeLoss::entries);
    }

    private static Uni<Reservation> store(Tx tx, Reservation noted) {
        return tx.find(Reservations.TABLE, noted.id())
                .map(before -> before.isEmpty()
                        ? tx.create(Reservations.TABLE, noted, "dispute.booked")
                        : tx.change(Reservations.TABLE, before.get(), noted, "dispute.booked"));
    }
}
