package dev.abone.contracts.event;

import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An invoice as the tax office concerns it. */
public record FiscalData(
        UUID id,
        UUID customerId,
        long version,
        String number,
        LocalDate issueDate,
        @Nullable LocalDate paidOn,
        Currency currency,
        Money total,
        @Nullable FiscalDocument fiscalDocument)
        implements EventData.OfCustomer {
    public static final EventType<FiscalData> FISCALISED =
            new EventType<>(Topic.INVOICE, "invoice.fiscalised", FiscalData.class);

    /** Once, when it has been paid for more than seven days and still has no fiscal document. */
    public static final EventType<FiscalData> OVERDUE =
            new EventType<>(Topic.INVOICE, "invoice.fiscal_overdue", FiscalData.class);
}
