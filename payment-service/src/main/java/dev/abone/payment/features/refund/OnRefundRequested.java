package dev.abone.payment.features.refund;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.RefundData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnRefundRequested implements Handler<RefundData> {
    private final Refunds refunds;

    OnRefundRequested(Refunds refunds) {
        this.refunds = refunds;
    }

    @Override
    public List<EventType<RefundData>> types() {
        return List.of(RefundData.REQUESTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<RefundData>> events) {
        return Unis.inTurn(events, event -> refunds.writeDown(tx, event.data()));
    }
}
