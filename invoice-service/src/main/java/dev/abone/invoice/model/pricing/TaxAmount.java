package dev.abone.invoice.model.pricing;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tax and what it was charged on. It has no name where it is plain VAT. */
public record TaxAmount(@Nullable String name, BigDecimal rate, Money base, Money amount) {

    /** One for each name and rate. */
    public static List<TaxAmount> summed(Stream<TaxAmount> taxes) {
        Map<List<Object>, TaxAmount> sums = new LinkedHashMap<>();
        taxes.forEach(tax -> sums.merge(
                List.of(requireNonNullElse(tax.name(), ""), tax.rate().stripTrailingZeros()),
                tax,
                (a, b) -> new TaxAmount(
                        a.name(), a.rate(), a.base().plus(b.base()), a.amount().plus(b.amount()))));
        return List.copyOf(sums.values());
    }
}
