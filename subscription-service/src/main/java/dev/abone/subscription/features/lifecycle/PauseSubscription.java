package dev.abone.subscription.features.lifecycle;

import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Pauses a subscription or resumes it, directly or on an approved request. */
@Singleton
public class PauseSubscription {
    private final Timelines timelines;

    PauseSubscription(Timelines timelines) {
        this.timelines = timelines;
    }

    public Uni<Subscription> pause(Tx tx, UUID id, String reason, @Nullable LocalDate resumeDate) {
        return timelines.apply(tx, id, timeline -> PauseRules.pause(timeline, reason, resumeDate));
    }

    public Uni<Subscription> resume(Tx tx, UUID id, boolean byStaff) {
        return timelines.apply(tx, id, timeline -> PauseRules.resume(timeline, byStaff));
    }
}
