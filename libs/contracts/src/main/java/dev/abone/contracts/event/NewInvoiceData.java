package dev.abone.contracts.event;

import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An invoice that has just come to be: a draft, or one that is issued at once. */
public record NewInvoiceData(
        UUID id,
        UUID customerId,
        long version,
        String status,
        String kind,
        @Nullable UUID subscriptionId,
        Currency currency,
        Money total)
        implements EventData.OfCustomer {

    public static final EventType<NewInvoiceData> CREATED =
            new EventType<>(Topic.INVOICE, "invoice.created", NewInvoiceData.class);
}
