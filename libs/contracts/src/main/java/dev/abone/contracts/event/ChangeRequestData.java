package dev.abone.contracts.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a customer has asked for. Its status is pending, approved, rejected or withdrawn. */
public record ChangeRequestData(
        UUID id,
        UUID customerId,
        long version,
        UUID subscriptionId,
        String action,
        String status,
        @Nullable String reason,
        @Nullable String decisionReason)
        implements EventData.OfCustomer {
    public static final EventType<ChangeRequestData> CREATED =
            new EventType<>(Topic.SUBSCRIPTION, "change_request.created", ChangeRequestData.class);
    public static final EventType<ChangeRequestData> DECIDED =
            new EventType<>(Topic.SUBSCRIPTION, "change_request.decided", ChangeRequestData.class);
}
