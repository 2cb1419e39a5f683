package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A payment method after a change. It is {@code chargeable} when it is a saved card that can still be used. */
public record PaymentMethodData(
        UUID id,
        UUID customerId,
        long version,
        CollectionMethod type,
        boolean chargeable,
        boolean deleted,
        @Nullable String cardBrand,
        @Nullable String cardLast4)
        implements EventData.OfCustomer {
    public static final EventType<PaymentMethodData> CREATED = named("created");
    public static final EventType<PaymentMethodData> UPDATED = named("updated");
    public static final EventType<PaymentMethodData> DELETED = named("deleted");
    /** Partners see it as an update. */
    public static final EventType<PaymentMethodData> UNBLOCKED =
            new EventType<>(Topic.TO_DUNNING, "payment_method.unblocked", PaymentMethodData.class);

    /** On the first day of the card's last month. */
    public static final EventType<PaymentMethodData> EXPIRING = named("expiring");

    private static EventType<PaymentMethodData> named(String what) {
        return new EventType<>(Topic.PAYMENT, "payment_method." + what, PaymentMethodData.class);
    }
}
