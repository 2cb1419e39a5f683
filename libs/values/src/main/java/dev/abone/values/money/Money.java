package dev.abone.values.money;

import static java.util.Comparator.comparing;

import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An amount in one currency, always held with exactly that currency's decimals. */
public record Money(BigDecimal amount, Currency currency) implements Comparable<Money> {
    private static final BigDecimal LIMIT = BigDecimal.TEN.pow(15);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private static final int SHARE_DECIMALS = 24;

    public Money {
        amount = amount.setScale(currency.getDefaultFractionDigits(), RoundingMode.UNNECESSARY);
    }

    public static Money of(String amount, String currency) {
        return new Money(new BigDecimal(amount), Currency.getInstance(currency));
    }

    public static Money zero(Currency currency) {
        return new Money(BigDecimal.ZERO, currency);
    }

    /** Reads an amount that a client gave in {@code field}. It is refused rather than rounded. */
    public static Money given(String field, BigDecimal amount, Currency currency) {
        int decimals = currency.getDefaultFractionDigits();
        if (amount.stripTrailingZeros().scale() > decimals) {
            throw Problem.invalid(field, "has more decimals than " + currency + " allows (" + decimals + ")");
        }
        return new Money(amount, currency).withinLimit(field);
    }

    public static <T> Money sum(Currency currency, Collection<T> things, Function<? super T, Money> amountOf) {
        Money sum = zero(currency);
        for (T thing : things) {
            sum = sum.plus(amountOf.apply(thing));
        }
        return sum;
    }

    public Money withinLimit(String field) {
        if (amount.abs().compareTo(LIMIT) >= 0) {
            throw Problem.invalid(field, "must come to less than 10^15");
        }
        return this;
    }

    public Money plus(Money other) {
        return new Money(amount.add(sameCurrency(other).amount), currency);
    }

    public Money minus(Money other) {
        return plus(other.negate());
    }

    public Money negate() {
        return new Money(amount.negate(), currency);
    }

    public Money times(BigDecimal factor) {
        return fraction(factor, BigDecimal.ONE);
    }

    public Money percent(BigDecimal rate) {
        return fraction(rate, HUNDRED);
    }

    public Money fraction(long numerator, long denominator) {
        return fraction(BigDecimal.valueOf(numerator), BigDecimal.valueOf(denominator));
    }

    /** This amount x numerator / denominator, rounded half up, once. */
    public Money fraction(BigDecimal numerator, BigDecimal denominator) {
        return new Money(
                amount.multiply(numerator).divide(denominator, amount.scale(), RoundingMode.HALF_UP), currency);
    }

    /**
     * Splits this amount into parts that add up to it exactly. Each part is its exact share rounded down, and the units
     * left over go to the largest remainders, the earlier part first.
     */
    public List<Money> split(List<BigDecimal> exactShares) {
        int decimals = amount.scale();
        List<BigDecimal> parts = new ArrayList<>(exactShares.stream()
                .map(share -> share.setScale(decimals, RoundingMode.FLOOR))
                .toList());
        int left = parts.stream()
                .reduce(amount, BigDecimal::subtract)
                .movePointRight(decimals)
                .intValueExact();
        if (left < 0 || left > parts.size()) {
            throw new IllegalArgumentException("The shares do not come to " + this);
        }
        List<Integer> byRemainder = IntStream.range(0, parts.size())
                .boxed()
                .sorted(comparing(i -> parts.get(i).subtract(exactShares.get(i))))
                .toList();
        byRemainder.subList(0, left).forEach(i -> parts.set(i, parts.get(i).add(amount.ulp())));
        return parts.stream().map(part -> new Money(part, currency)).toList();
    }

    /** Splits this amount in proportion to the weights. Where they sum to nothing, the amount must be nothing too. */
    public List<Money> inProportionTo(List<Money> weights) {
        BigDecimal whole = sum(currency, weights, weight -> weight).amount;
        return split(weights.stream()
                .map(weight -> isZero()
                        ? BigDecimal.ZERO
                        : amount.multiply(weight.amount).divide(whole, SHARE_DECIMALS, RoundingMode.HALF_UP))
                .toList());
    }

    public Money min(Money other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Money atLeastZero() {
        return signum() < 0 ? zero(currency) : this;
    }

    public int signum() {
        return amount.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isPositive() {
        return signum() > 0;
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(sameCurrency(other).amount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Money money && amount.equals(money.amount) && hasCurrencyOf(money);
    }

    @Override
    public int hashCode() {
        return 31 * amount.hashCode() + currency.getCurrencyCode().hashCode();
    }

    @Override
    public String toString() {
        return amount.toPlainString() + " " + currency;
    }

    /** By code: {@link Currency} compares by identity, and a native image can hold two objects for one currency. */
    private boolean hasCurrencyOf(Money other) {
        return currency.getCurrencyCode().equals(other.currency.getCurrencyCode());
    }

    private Money sameCurrency(Money other) {
        if (!hasCurrencyOf(other)) {
            throw new IllegalArgumentException("Cannot combine " + currency + " with " + other.currency);
        }
        return other;
    }
}
