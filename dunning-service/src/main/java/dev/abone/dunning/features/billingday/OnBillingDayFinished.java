package dev.abone.dunning.features.billingday;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Notes on a billing run what the subscription service made of its day. */
@Singleton
class OnBillingDayFinished implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.FINISHED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        String finish =
                "update billing_run set billed = $2, errors = $3, finished_at = coalesce(finished_at, $4) where date = $1";
        return Unis.inTurn(
                events,
                event -> tx.execute(
                        finish,
                        event.data().date(),
                        event.data().billed(),
                        event.data().errors(),
                        event.time()));
    }
}
