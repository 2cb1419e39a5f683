package dev.abone.invoice.model.currency;

import static java.util.Objects.requireNonNull;

import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;

/** One day's rates from a central bank, as the worth of each currency in a common unit. */
public record Bulletin(RateSource source, LocalDate date, Map<String, BigDecimal> worth) {
    private static final MathContext PRECISION = new MathContext(10, RoundingMode.HALF_UP);

    /** Codes that are no currency, such as the IMF's XDR, are left out. */
    public List<ExchangeRate> ratesIn(Currency base) {
        BigDecimal baseWorth = worth.get(base.getCurrencyCode());
        if (baseWorth == null) {
            throw Problem.invalid("file", "has no rate for the base currency, " + base + ", on " + date);
        }
        return Currencies.all().stream()
                .filter(currency -> !currency.equals(base) && worth.containsKey(currency.getCurrencyCode()))
                .map(currency -> ExchangeRate.of(
                        currency,
                        base,
                        date,
                        plain(requireNonNull(worth.get(currency.getCurrencyCode()))
                                .divide(baseWorth, PRECISION)),
                        source))
                .toList();
    }

    private static BigDecimal plain(BigDecimal rate) {
        return new BigDecimal(rate.stripTrailingZeros().toPlainString());
    }
}
