package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A subscription after a change. {@code reason} says why it is paused or has ended. */
public record SubscriptionData(
        UUID id,
        UUID customerId,
        long version,
        @Nullable UUID siteId,
        @Nullable UUID planId,
        @Nullable String planCode,
        String status,
        String access,
        @Nullable String reason,
        String cycle,
        LocalDate startDate,
        @Nullable LocalDate trialEnd,
        @Nullable Period currentPeriod,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        Currency currency,
        Money subtotal,
        Money tax,
        Money total,
        @Nullable LocalDate resumeDate,
        @Nullable LocalDate endsOn)
        implements EventData.OfCustomer {
    public static final EventType<SubscriptionData> CREATED = type("created");
    public static final EventType<SubscriptionData> ACTIVATED = type("activated");
    public static final EventType<SubscriptionData> UPDATED = type("updated");
    public static final EventType<SubscriptionData> PAUSED = type("paused");
    public static final EventType<SubscriptionData> RESUMED = type("resumed");
    public static final EventType<SubscriptionData> PAST_DUE = type("past_due");
    public static final EventType<SubscriptionData> TRIAL_ENDING = type("trial_ending");
    public static final EventType<SubscriptionData> SUSPENDED = type("suspended");
    public static final EventType<SubscriptionData> EXPIRED = type("expired");
    public static final EventType<SubscriptionData> CANCELLED = type("cancelled");
    public static final EventType<SubscriptionData> PAYMENT_FAILED = type("payment_failed");

    public static final EventType<SubscriptionData> DELETED = type("deleted");

    private static EventType<SubscriptionData> type(String what) {
        return new EventType<>(Topic.SUBSCRIPTION, "subscription." + what, SubscriptionData.class);
    }
}
