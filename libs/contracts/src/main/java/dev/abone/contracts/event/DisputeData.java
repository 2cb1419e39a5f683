package dev.abone.contracts.event;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A dispute after a change, with the payment that it is about.
 *
 * @param amountLost what it has cost, without fees. Events of data format 1 lack it
 */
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
        PaymentData payment,
        @Nullable Money amountLost)
        implements EventData.OfCustomer {

    public static final EventType<DisputeData> OPENED =
            new EventType<>(Topic.PAYMENT, "payment.disputed", DisputeData.class);
    public static final EventType<DisputeData> CLOSED =
            new EventType<>(Topic.PAYMENT, "payment.dispute_closed", DisputeData.class);

    /** Its outcome, or what it has cost, has changed after it was closed. */
    public static final EventType<DisputeData> REVISED =
            new EventType<>(Topic.PAYMENT, "payment.dispute_revised", DisputeData.class);

    /** What it has cost. Where the event does not say, a lost dispute has cost its amount. */
    public Money cost() {
        return requireNonNullElse(amountLost, status.equals("lost") ? amount : Money.zero(currency));
    }
}
