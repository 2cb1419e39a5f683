package dev.abone.payment.sandbox;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillingDayData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A billing day asks nothing of this service, but receiving it is what moves a sandbox's clock here. */
@Singleton
class BillingDayHandler implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.STARTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        return Steps.done();
    }
}
