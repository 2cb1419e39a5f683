package dev.abone.invoice.model.currency;

import static java.util.Comparator.comparing;

import java.util.Currency;
import java.util.List;

public final class Currencies {
    private Currencies() {}

    /** ISO 4217, without the codes that have no decimals defined, such as gold's. */
    public static List<Currency> all() {
        return Currency.getAvailableCurrencies().stream()
                .filter(currency -> currency.getDefaultFractionDigits() >= 0)
                .sorted(comparing(Currency::getCurrencyCode))
                .toList();
    }
}
