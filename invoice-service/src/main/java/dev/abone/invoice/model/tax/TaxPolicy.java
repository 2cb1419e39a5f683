package dev.abone.invoice.model.tax;

import dev.abone.contracts.event.TaxFactors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one buyer is taxed on one day. */
public record TaxPolicy(List<Levy> byRules, @Nullable String exemption) {
    private static final List<Levy> NONE = List.of(Levy.plain(BigDecimal.ZERO));

    public static TaxPolicy of(
            List<TaxRule> rules, Optional<Exemption> exemption, String country, @Nullable String state, LocalDate day) {
        List<Levy> levies = rules.stream()
                .filter(rule -> rule.fits(country, state, day))
                .sorted(Comparator.comparingInt(TaxRule::priority).thenComparing(TaxRule::compound))
                .map(rule -> new Levy(rule.name(), rule.rate(), rule.inclusive(), rule.compound()))
                .toList();
        return new TaxPolicy(
                levies,
                exemption
                        .filter(found -> found.holdsOn(day))
                        .map(Exemption::type)
                        .orElse(null));
    }

    /** An exemption comes before a rate that was given, and that before the rules. Never empty: no tax is a rate of 0. */
    public List<Levy> leviesFor(boolean taxable, @Nullable BigDecimal givenRate) {
        if (!taxable || exemption != null) {
            return NONE;
        }
        if (givenRate != null) {
            return List.of(Levy.plain(givenRate));
        }
        return byRules.isEmpty() ? NONE : byRules;
    }

    /** What a subscription needs to foresee its tax; null where its own rate says it all. */
    public @Nullable TaxFactors factors(@Nullable BigDecimal givenRate) {
        if (exemption == null && (givenRate != null || byRules.isEmpty())) {
            return null;
        }
        List<Levy> levies = leviesFor(true, givenRate);
        BigDecimal tax = Levy.shares(levies).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return new TaxFactors(Levy.priceOfOne(levies), tax, exemption != null);
    }
}
