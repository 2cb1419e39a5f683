package dev.abone.invoice.features.refund;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.RefundData;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.storage.Ledger;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.invoice.storage.Reservations;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Books a reserved refund as paid or as failed. */
@Singleton
class OnRefundEnded implements Handler<RefundData> {
    private final LocalCustomerCopy customers;

    OnRefundEnded(LocalCustomerCopy customers) {
        this.customers = customers;
    }

    @Override
    public List<EventType<RefundData>> types() {
        return List.of(RefundData.REFUNDED, RefundData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<RefundData>> events) {
        return customers
                .lock(
                        tx,
                        events.stream().map(event -> event.data().customerId()).toList())
                .chain(() -> Unis.inTurn(
                        events,
                        event -> tx.get(Reservations.TABLE, event.data().id())
                                .invoke(reservation -> end(tx, reservation, event))));
    }

    private static void end(Tx tx, Reservation reservation, CloudEvent<RefundData> event) {
        Reservation.Status outcome =
                event.is(RefundData.REFUNDED) ? Reservation.Status.PAID : Reservation.Status.FAILED;
        // A parked event may be replayed after a later one.
        if (event.data().version() > requireNonNullElse(reservation.endedByVersion(), 0L)
                && reservation.status() != outcome) {
            Ledger.post(
                    tx, reservation.ending(outcome, requireNonNull(event.data().method()), tx.today()));
            tx.change(
                    Reservations.TABLE,
                    reservation,
                    reservation.ended(outcome, event.data().version()),
                    "refund." + outcome.code());
        }
    }
}
