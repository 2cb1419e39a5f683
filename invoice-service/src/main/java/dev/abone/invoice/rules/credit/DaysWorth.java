package dev.abone.invoice.rules.credit;

import static java.util.Objects.requireNonNull;

import dev.abone.invoice.model.pricing.Line;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How a charge's worth lies over its days. A place in it is a share of the whole, from 0 to 1, since a period that moves may change
 * its length.
 */
final class DaysWorth {
    private static final MathContext FINE = MathContext.DECIMAL128;

    /** From each place to the next, what the whole would be worth at the rate that holds there. */
    private final NavigableMap<BigDecimal, BigDecimal> rates = new TreeMap<>();

    /** Free days are the last ones, so the others are worth their whole {@code price}. */
    DaysWorth(Money price, Money net) {
        rates.put(BigDecimal.ZERO, price.amount());
        rates.put(BigDecimal.ONE, BigDecimal.ZERO);
        if (price.isPositive()) {
            rates.put(net.amount().divide(price.amount(), FINE), BigDecimal.ZERO);
        }
    }

    static BigDecimal after(int days, int ofDays) {
        return BigDecimal.valueOf(days).divide(BigDecimal.valueOf(ofDays), FINE);
    }

    BigDecimal between(BigDecimal from, BigDecimal to) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<BigDecimal, BigDecimal> stretch : stretches(from, to).entrySet()) {
            BigDecimal length =
                    requireNonNull(rates.higherKey(stretch.getKey())).subtract(stretch.getKey());
            sum = sum.add(stretch.getValue().multiply(length, FINE));
        }
        return sum;
    }

    /** Takes the same share of each of those days. What is left of a rounding is not left of the days. */
    void take(Line.Source days, Money net) {
        BigDecimal from = after(days.firstDay() - 1, days.ofDays());
        BigDecimal to = after(days.lastDay(), days.ofDays());
        BigDecimal before = between(from, to);
        BigDecimal left = before.subtract(net.amount());
        BigDecimal share = left.compareTo(net.amount().ulp()) < 0 ? BigDecimal.ZERO : left.divide(before, FINE);
        stretches(from, to).replaceAll((place, rate) -> rate.multiply(share, FINE));
    }

    /** Of those days, the last that is worth anything. */
    int lastDay(int firstDay, int lastDay, int ofDays) {
        BigDecimal end =
                stretches(after(firstDay - 1, ofDays), after(lastDay, ofDays)).descendingMap().entrySet().stream()
                        .filter(stretch -> stretch.getValue().signum() > 0)
                        .findFirst()
                        .map(stretch -> requireNonNull(rates.higherKey(stretch.getKey())))
                        .orElse(BigDecimal.ONE);
        BigDecimal days = end.multiply(BigDecimal.valueOf(ofDays), MathContext.DECIMAL64);
        return Math.min(lastDay, days.setScale(0, RoundingMode.CEILING).intValueExact());
    }

    private NavigableMap<BigDecimal, BigDecimal> stretches(BigDecimal from, BigDecimal to) {
        for (BigDecimal place : List.of(from, to)) {
            rates.put(place, requireNonNull(rates.floorEntry(place)).getValue());
        }
        return rates.subMap(from, true, to, false);
    }
}
