package dev.abone.contracts.event;

import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record QuoteData(
        UUID id,
        UUID customerId,
        long version,
        String number,
        String status,
        String title,
        LocalDate validUntil,
        Currency currency,
        Money total,
        @Nullable UUID invoiceId)
        implements EventData.OfCustomer {

    /** A quote's events are named after the status that it has reached. */
    public static EventType<QuoteData> of(String status) {
        return new EventType<>(Topic.INVOICE, "quote." + status, QuoteData.class);
    }
}
