package dev.abone.subscription.timeline;

import dev.abone.common.event.EventData;
import dev.abone.common.event.EventType;
import dev.abone.common.event.SubscriptionData;
import dev.abone.subscription.contract.Note;
import dev.abone.subscription.contract.Subscription;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One thing that the rules did to a timeline, for {@code Timelines} to store, audit and publish. */
public sealed interface Change {
    record OfSubscription(
            @Nullable Subscription before,
            Subscription after,
            EventType<SubscriptionData> event,
            LocalDate on,
            @Nullable Note note)
            implements Change {}

    record OfPeriod(@Nullable PeriodRecord before, PeriodRecord after) implements Change {}

    record OfBill(@Nullable Bill before, Bill after, String action) implements Change {}

    record Extended(int days, String reason) implements Change {}

    /** An event that changes no record here. */
    record Notice<D extends EventData>(EventType<D> type, D data) implements Change {}
}
