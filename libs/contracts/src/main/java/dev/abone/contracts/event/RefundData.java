package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money that goes back to a customer, the way that the payment came. */
public record RefundData(
        UUID id,
        UUID customerId,
        long version,
        UUID paymentId,
        @Nullable UUID invoiceId,
        @Nullable UUID creditNoteId,
        String status,
        @Nullable CollectionMethod method,
        Currency currency,
        Money amount,
        @Nullable String reason)
        implements EventData.OfCustomer {
    /** The invoice service has reserved the money, so it may be sent. */
    public static final EventType<RefundData> REQUESTED =
            new EventType<>(Topic.TO_PAYMENT, "refund.requested", RefundData.class);

    public static final EventType<RefundData> REFUNDED =
            new EventType<>(Topic.PAYMENT, "payment.refunded", RefundData.class);
    public static final EventType<RefundData> FAILED =
            new EventType<>(Topic.PAYMENT, "payment.refund_failed", RefundData.class);
}
