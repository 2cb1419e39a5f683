package dev.abone.payment.features.charge;

import dev.abone.contracts.event.ChargeRequest;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnChargeRequested implements Handler<ChargeRequest> {
    @Override
    public List<EventType<ChargeRequest>> types() {
        return List.of(ChargeRequest.REQUESTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ChargeRequest>> events) {
        return ChargeRequests.queue(tx, events.stream().map(CloudEvent::data).toList());
    }
}
