package dev.abone.subscription.billingday;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillingDayData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class BillingDayHandler implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.STARTED);
    }

    /** A day that is started again is gone through again, and finds only what is still due. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        tx.wake(BillingDayJob.class);
        return Steps.inTurn(
                events,
                event -> tx.execute(
                        "insert into billing_day (date) values ($1) on conflict (date) do update set finished = false",
                        event.data().date()));
    }
}
