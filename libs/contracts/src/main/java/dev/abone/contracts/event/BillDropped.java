package dev.abone.contracts.event;

import java.util.UUID;

/** A subscription gives up what is unpaid of an invoice. It shares its topic with the bill, so it never overtakes it. */
public record BillDropped(UUID invoiceId, UUID customerId, UUID subscriptionId, long version, String reason)
        implements EventData.OfCustomer {
    /** The service was never given, so the invoice is cancelled. */
    public static final EventType<BillDropped> WITHDRAWN =
            new EventType<>(Topic.SUBSCRIPTION, "subscription.bill_withdrawn", BillDropped.class);

    /** The service was given, so the invoice is written off as bad debt. */
    public static final EventType<BillDropped> FORGIVEN =
            new EventType<>(Topic.SUBSCRIPTION, "subscription.bill_forgiven", BillDropped.class);

    @Override
    public UUID id() {
        return subscriptionId;
    }
}
