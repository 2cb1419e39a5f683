package dev.abone.contracts.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A transfer's receipt after a change. */
public record ReceiptData(
        UUID id,
        UUID customerId,
        long version,
        UUID invoiceId,
        String status,
        @Nullable String rejectionReason,
        @Nullable UUID paymentId)
        implements EventData.OfCustomer {

    public static EventType<ReceiptData> of(String status) {
        return new EventType<>(Topic.PAYMENT, "receipt." + status, ReceiptData.class);
    }
}
