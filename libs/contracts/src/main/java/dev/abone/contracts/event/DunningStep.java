package dev.abone.contracts.event;

import java.util.UUID;

/** A step that dunning takes against a subscription because the invoice {@code id} is unpaid. */
public record DunningStep(UUID id, UUID customerId, long version, UUID subscriptionId, String invoiceNumber)
        implements EventData.OfCustomer {
    public static final EventType<DunningStep> PAST_DUE = type("past_due_requested");
    public static final EventType<DunningStep> PAUSE = type("pause_requested");

    public static final EventType<DunningStep> SUSPEND = type("suspension_requested");
    public static final EventType<DunningStep> CANCEL = type("cancellation_requested");

    private static EventType<DunningStep> type(String what) {
        return new EventType<>(Topic.TO_SUBSCRIPTION, "dunning." + what, DunningStep.class);
    }
}
