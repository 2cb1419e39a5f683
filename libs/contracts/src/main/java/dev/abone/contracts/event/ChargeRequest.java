package dev.abone.contracts.event;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks for what is owed on an invoice to be charged to a card: the one named, or else the customer's default. */
public record ChargeRequest(
        UUID id,
        UUID customerId,
        long version,
        UUID invoiceId,
        @Nullable UUID paymentMethodId,
        @Nullable LocalDate billingRun)
        implements EventData.OfCustomer {
    public static final EventType<ChargeRequest> REQUESTED =
            new EventType<>(Topic.TO_PAYMENT, "charge.requested", ChargeRequest.class);
}
