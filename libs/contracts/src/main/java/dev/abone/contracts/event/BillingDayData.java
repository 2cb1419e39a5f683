package dev.abone.contracts.event;

import java.time.LocalDate;

/** A billing day. The counts are the subscription service's, and are zero until it has finished. */
public record BillingDayData(LocalDate date, int billed, int errors) implements EventData {
    public static final EventType<BillingDayData> STARTED =
            new EventType<>(Topic.BILLING_DAYS, "billing_day.started", BillingDayData.class);
    public static final EventType<BillingDayData> FINISHED =
            new EventType<>(Topic.TO_DUNNING, "billing_day.finished", BillingDayData.class);

    @Override
    public String subject() {
        return date.toString();
    }

    /** One key for all days keeps them in order. */
    @Override
    public String key() {
        return "billing-days";
    }

    @Override
    public long version() {
        return 1;
    }
}
