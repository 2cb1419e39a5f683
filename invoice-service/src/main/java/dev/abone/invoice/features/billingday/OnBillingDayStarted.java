package dev.abone.invoice.features.billingday;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.invoice.features.fiscal.ViolationJob;
import dev.abone.invoice.features.quote.ExpiryJob;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Wakes the jobs to which a new day gives work. */
@Singleton
class OnBillingDayStarted implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.STARTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        tx.wake(OverdueJob.class);
        tx.wake(ExpiryJob.class);
        tx.wake(ViolationJob.class);
        return Unis.done();
    }
}
