package dev.abone.subscription.rules.forecast;

import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A period with what was invoiced for it, or, until then, what it will come to with its coupon, credits and tax.
 *
 * @param balance what is left to pay of it. Only the invoice service knows that of an open invoice, so it is null until that has been asked
 */
@RecordBuilder
public record ScheduledPeriod(
        UUID id,
        int number,
        LocalDate start,
        LocalDate end,
        LocalDate dueDate,
        Currency currency,
        Money subtotal,
        Money tax,
        Money total,
        @Nullable Money balance,
        PeriodStatus status,
        @Nullable UUID invoiceId,
        @Nullable LocalDate paidOn)
        implements ScheduledPeriodBuilder.With {

    public Optional<UUID> openInvoiceId() {
        return Optional.ofNullable(invoiceId).filter(id -> status.isUnpaid());
    }

    /** For a period that has no open invoice, or one that is still to be issued. */
    public ScheduledPeriod withNothingReceived() {
        return withBalance(status.isUnpaid() ? total : Money.zero(currency));
    }
}
