package dev.abone.subscription.rules.timeline;

import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Subscription;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One thing that the rules did to a timeline, for {@code TimelineWriter} to store, audit and publish. */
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
