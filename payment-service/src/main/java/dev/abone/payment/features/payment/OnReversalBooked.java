package dev.abone.payment.features.payment;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnReversalBooked implements Handler<PaymentData> {
    private final Reversals reversals;

    OnReversalBooked(Reversals reversals) {
        this.reversals = reversals;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.REVERSAL_BOOKED);
    }

    /** In case the request that asked for it did not live to its end. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        return Unis.inTurn(events, event -> reversals.mark(tx, event.data().id()));
    }
}
