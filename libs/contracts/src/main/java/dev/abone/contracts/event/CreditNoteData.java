package dev.abone.contracts.event;

import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record CreditNoteData(
        UUID id,
        UUID customerId,
        long version,
        String number,
        @Nullable UUID invoiceId,
        LocalDate issueDate,
        Currency currency,
        Money subtotal,
        Money tax,
        Money total,
        Money toInvoice,
        Money toBalance,
        Money toRefund)
        implements EventData.OfCustomer {
    public static final EventType<CreditNoteData> ISSUED =
            new EventType<>(Topic.INVOICE, "credit_note.issued", CreditNoteData.class);
}
