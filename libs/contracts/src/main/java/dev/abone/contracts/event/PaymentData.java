package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A payment after a change.
 *
 * @param provider set when Abone charged the card itself
 * @param decline {@code soft} when trying again may work, {@code hard} when it will not, {@code needs_customer} when it
 *     works only with the customer present
 * @param imported whether it was taken from the business's old spreadsheet
 * @param billingRun the billing day whose attempt this was, if any
 */
public record PaymentData(
        UUID id,
        UUID customerId,
        long version,
        @Nullable UUID invoiceId,
        String status,
        CollectionMethod method,
        Currency currency,
        Money amount,
        LocalDate date,
        @Nullable String reference,
        @Nullable String provider,
        @Nullable UUID paymentMethodId,
        @Nullable String decline,
        @Nullable String failureCode,
        @Nullable LocalDate billingRun,
        @Nullable Money fee,
        boolean imported)
        implements EventData.OfCustomer {
    public static final EventType<PaymentData> CREATED = type("created");
    public static final EventType<PaymentData> RECORDED = type("recorded");
    public static final EventType<PaymentData> FAILED = type("failed");
    public static final EventType<PaymentData> CANCELLED = type("cancelled");
    public static final EventType<PaymentData> AUTHORIZED = type("authorized");
    public static final EventType<PaymentData> VOIDED = type("voided");
    public static final EventType<PaymentData> REVERSED = type("reversed");
    /** The invoice service has taken the payment out of the books. */
    public static final EventType<PaymentData> REVERSAL_BOOKED =
            new EventType<>(Topic.TO_PAYMENT, "reversal.booked", PaymentData.class);

    /** The provider has reported another fee than the payment was recorded with. */
    public static final EventType<PaymentData> FEE_CORRECTED =
            new EventType<>(Topic.TO_INVOICE, "fee.corrected", PaymentData.class);

    public boolean hasFailed() {
        return status.equals("failed");
    }

    private static EventType<PaymentData> type(String what) {
        return new EventType<>(Topic.PAYMENT, "payment." + what, PaymentData.class);
    }
}
