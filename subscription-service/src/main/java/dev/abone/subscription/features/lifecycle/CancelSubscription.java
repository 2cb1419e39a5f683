package dev.abone.subscription.features.lifecycle;

import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Cancels a subscription, directly or on an approved request, or takes a cancellation back. */
@Singleton
public class CancelSubscription {
    private final Timelines timelines;

    CancelSubscription(Timelines timelines) {
        this.timelines = timelines;
    }

    public Uni<Subscription> cancel(Tx tx, UUID id, Cancellation cancellation) {
        return timelines.apply(tx, id, timeline -> CancellationRules.cancel(timeline, cancellation));
    }

    Uni<Subscription> uncancel(Tx tx, UUID id) {
        return timelines.apply(tx, id, CancellationRules::keep);
    }
}
