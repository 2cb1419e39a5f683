package dev.abone.contracts.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A dunning case after a change. It has the id of its invoice. */
public record CaseData(
        UUID id,
        UUID customerId,
        long version,
        @Nullable UUID subscriptionId,
        String invoiceNumber,
        String policy,
        int attempts)
        implements EventData.OfCustomer {
    public static final EventType<CaseData> EXHAUSTED =
            new EventType<>(Topic.DUNNING, "dunning.exhausted", CaseData.class);
}
