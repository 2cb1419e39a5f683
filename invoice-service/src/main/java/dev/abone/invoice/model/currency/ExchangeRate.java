package dev.abone.invoice.model.currency;

import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;

/** How much of the base currency one unit of {@code currency} is worth, from {@code effective_from} until the next rate. */
@RecordBuilder
public record ExchangeRate(
        UUID id,
        long version,
        Currency currency,
        Currency baseCurrency,
        LocalDate date,
        LocalDate effectiveFrom,
        BigDecimal rate,
        RateSource source)
        implements Entity, ExchangeRateBuilder.With {

    public static ExchangeRate of(
            Currency currency, Currency base, LocalDate date, BigDecimal rate, RateSource source) {
        return new ExchangeRate(Ids.next(), 1, currency, base, date, source.effectiveFrom(date), rate, source);
    }
}
