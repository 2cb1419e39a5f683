package dev.abone.common.event;

import dev.abone.common.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A dispute after a change, with the payment that it is about. */
public record DisputeData(
        UUID id,
        UUID customerId,
        long version,
        UUID paymentId,
        @Nullable UUID invoiceId,
        String status,
        Currency currency,
        Money amount,
        String reason,
        @Nullable LocalDate deadline,
        PaymentData payment)
        implements EventData.OfCustomer {

    public static final EventType<DisputeData> OPENED =
            new EventType<>(Topic.PAYMENT, "payment.disputed", DisputeData.class);
    public static final EventType<DisputeData> CLOSED =
            new EventType<>(Topic.PAYMENT, "payment.dispute_closed", DisputeData.class);
}
