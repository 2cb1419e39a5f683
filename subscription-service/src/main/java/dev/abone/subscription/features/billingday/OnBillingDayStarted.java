package dev.abone.subscription.features.billingday;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnBillingDayStarted implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.STARTED);
    }

    /** A day that is started again is gone through again, and finds only what is still due. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        tx.wake(BillingDayJob.class);
        return Unis.inTurn(
                events,
                event -> tx.execute(
                        "insert into billing_day (date) values ($1) on conflict (date) do update set finished = false",
                        event.data().date()));
    }
}
