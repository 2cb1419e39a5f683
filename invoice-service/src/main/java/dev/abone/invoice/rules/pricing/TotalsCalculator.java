package dev.abone.invoice.rules.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.tax.Levy;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Works out a document's lines. Discounts come off before tax. Tax is rounded once per rate, on the sum of that rate's
 * lines, and then shared among them by largest remainder.
 */
public final class TotalsCalculator {
    /** Far finer than any currency, and coarse enough that thirds which add up to a half do not fall just short of it. */
    private static final int SUM_DECIMALS = 18;

    /** Two taxes at one rate on the same line are rounded apart, so {@code occurrence} tells them from each other. */
    private record RateKey(BigDecimal rate, boolean inclusive, boolean compound, long occurrence) {}

    /** One tax on one line, before rounding. */
    private record Share(int line, int levy, RateKey key, BigDecimal exact) {}

    private TotalsCalculator() {}

    public static Totals of(Currency currency, List<Charge> charges, Optional<Discount> discount, TaxPolicy policy) {
        return of(
                currency,
                charges,
                discount.map(given -> given.spreadOver(currency, charges))
                        .orElseGet(() -> Collections.nCopies(charges.size(), Money.zero(currency))),
                policy);
    }

    /** {@code offWhole} is each charge's share of what comes off the whole document, as priced. */
    public static Totals of(Currency currency, List<Charge> charges, List<Money> offWhole, TaxPolicy policy) {
        List<List<Levy>> levies = charges.stream()
                .map(charge -> policy.leviesFor(charge.taxable(), charge.taxRate()))
                .toList();
        List<Share> shares = new ArrayList<>();
        for (int i = 0; i < charges.size(); i++) {
            shares.addAll(sharesOf(i, charges.get(i).afterOwnDiscount().minus(offWhole.get(i)), levies.get(i)));
        }
        Map<List<Integer>, Money> taxes = rounded(currency, shares);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < charges.size(); i++) {
            int index = i;
            lines.add(line(
                    i + 1,
                    charges.get(i),
                    offWhole.get(i),
                    levies.get(i),
                    levy -> requireNonNull(taxes.get(List.of(index, levy)))));
        }
        return new Totals(currency, List.copyOf(lines));
    }

    private static List<Share> sharesOf(int line, Money priced, List<Levy> levies) {
        List<BigDecimal> ofNet = Levy.shares(levies);
        BigDecimal priceOfOne = Levy.priceOfOne(levies);
        List<Share> shares = new ArrayList<>();
        for (int i = 0; i < levies.size(); i++) {
            Levy levy = levies.get(i);
            long occurrence = levies.subList(0, i).stream()
                    .filter(earlier -> earlier.rate().compareTo(levy.rate()) == 0)
                    .count();
            BigDecimal exact =
                    priced.amount().multiply(ofNet.get(i)).divide(priceOfOne, 2 * SUM_DECIMALS, RoundingMode.HALF_UP);
            shares.add(
                    new Share(line, i, new RateKey(levy.rate(), levy.inclusive(), levy.compound(), occurrence), exact));
        }
        return shares;
    }

    private static Map<List<Integer>, Money> rounded(Currency currency, List<Share> shares) {
        Map<List<Integer>, Money> taxes = new HashMap<>();
        for (List<Share> ofRate :
                shares.stream().collect(groupingBy(Share::key)).values()) {
            List<BigDecimal> exact = ofRate.stream().map(Share::exact).toList();
            BigDecimal sum = exact.stream()
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .setScale(SUM_DECIMALS, RoundingMode.HALF_UP);
            Iterator<Money> parts = new Money(
                            sum.setScale(currency.getDefaultFractionDigits(), RoundingMode.HALF_UP), currency)
                    .split(exact)
                    .iterator();
            ofRate.forEach(share -> taxes.put(List.of(share.line(), share.levy()), parts.next()));
        }
        return taxes;
    }

    private static Line line(int number, Charge charge, Money offWhole, List<Levy> levies, IntFunction<Money> taxOf) {
        Money net = charge.afterOwnDiscount().minus(offWhole);
        for (int i = 0; i < levies.size(); i++) {
            net = levies.get(i).inclusive() ? net.minus(taxOf.apply(i)) : net;
        }
        List<TaxAmount> taxes = new ArrayList<>();
        for (int i = 0; i < levies.size(); i++) {
            Levy levy = levies.get(i);
            Money base = levy.compound() ? net.plus(Money.sum(net.currency(), taxes, TaxAmount::amount)) : net;
            taxes.add(new TaxAmount(levy.name(), levy.rate(), base, taxOf.apply(i)));
        }
        Money discount = charge.ownDiscount().plus(offWhole).fraction(BigDecimal.ONE, Levy.priceOfOne(levies));
        return new Line(
                number,
                charge.description(),
                charge.quantity(),
                charge.unitPrice(),
                net.plus(discount),
                discount,
                List.copyOf(taxes),
                charge.category(),
                charge.period(),
                null,
                null);
    }
}
