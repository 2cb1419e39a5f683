package dev.abone.subscription.features.lifecycle;

import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.ExtensionRules;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Adds free days to a subscription, directly or on an approved request. */
@Singleton
public class ExtendSubscription {
    private final Timelines timelines;

    ExtendSubscription(Timelines timelines) {
        this.timelines = timelines;
    }

    public Uni<Subscription> extend(Tx tx, UUID id, Extension extension) {
        return timelines.apply(tx, id, timeline -> ExtensionRules.extend(timeline, extension));
    }
}
