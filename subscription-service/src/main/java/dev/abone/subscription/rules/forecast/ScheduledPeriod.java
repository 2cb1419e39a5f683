package dev.abone.subscription.rules.forecast;

import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A period with what was invoiced for it, or, until then, what it will come to with its coupon, credits and tax. */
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
        PeriodStatus status,
        @Nullable UUID invoiceId,
        @Nullable LocalDate paidOn)
        implements ScheduledPeriodBuilder.With {}
