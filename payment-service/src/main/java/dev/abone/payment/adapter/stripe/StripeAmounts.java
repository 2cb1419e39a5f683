package dev.abone.payment.adapter.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Stripe counts in minor units, which are not always ISO 4217's. */
final class StripeAmounts {
    private static final Set<String> NO_DECIMALS = Set.of(
            "BIF", "CLP", "DJF", "GNF", "JPY", "KMF", "KRW", "MGA", "PYG", "RWF", "VND", "VUV", "XAF", "XOF", "XPF");

    /** In these the last of the three decimals must be 0. */
    private static final Set<String> THREE_DECIMALS = Set.of("BHD", "JOD", "KWD", "OMR", "TND");

    private StripeAmounts() {}

    /** Empty for an amount that Stripe cannot express. It is never rounded to fit. */
    static Optional<String> toUnits(Money money) {
        int decimals = decimals(money.currency());
        return money.amount().stripTrailingZeros().scale() > Math.min(2, decimals)
                ? Optional.empty()
                : Optional.of(money.amount()
                        .movePointRight(decimals)
                        .toBigIntegerExact()
                        .toString());
    }

    static Money fromUnits(JsonNode units, JsonNode code) {
        Currency currency = Currency.getInstance(code.asText().toUpperCase(Locale.ROOT));
        return new Money(BigDecimal.valueOf(units.asLong(), decimals(currency)), currency);
    }

    static String code(Money money) {
        return money.currency().getCurrencyCode().toLowerCase(Locale.ROOT);
    }

    private static int decimals(Currency currency) {
        return NO_DECIMALS.contains(currency.getCurrencyCode())
                ? 0
                : THREE_DECIMALS.contains(currency.getCurrencyCode()) ? 3 : 2;
    }
}
