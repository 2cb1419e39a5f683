package dev.abone.values.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({
        "100.00, TRY, 15, 31, 48.39",
        "0.05, TRY, 1, 2, 0.03",
        "-0.05, TRY, 1, 2, -0.03",
        "1000, JPY, 1, 3, 333",
        "1.000, KWD, 2, 3, 0.667"
    })
    void roundsHalfUpToTheCurrencysDecimals(
            String amount, String currency, int numerator, int denominator, String expected) {
        assertThat(Money.of(amount, currency)
                        .fraction(numerator, denominator)
                        .amount()
                        .toPlainString())
                .isEqualTo(expected);
    }

    @Test
    void aGivenAmountIsRefusedRatherThanRounded() {
        Currency yen = Currency.getInstance("JPY");
        assertThat(Money.given("amount", new BigDecimal("1500.00"), yen)).isEqualTo(Money.of("1500", "JPY"));
        assertThatThrownBy(() -> Money.given("amount", new BigDecimal("1500.5"), yen))
                .hasMessageContaining("more decimals than JPY");
        assertThatThrownBy(() -> Money.given("amount", new BigDecimal("1e15"), yen))
                .hasMessageContaining("10^15");
    }

    @Test
    void currenciesAreNeverAddedTogether() {
        assertThatThrownBy(() -> Money.of("1", "TRY").plus(Money.of("1", "USD")))
                .hasMessageContaining("TRY with USD");
    }

    @Property(seed = "1", tries = 300)
    void aSplitAddsUpAndStaysWithinAUnitOfEachShare(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = -500_000, max = 900_000) Integer> millis) {
        List<BigDecimal> shares =
                millis.stream().map(m -> BigDecimal.valueOf(m, 4)).toList();
        Money whole = new Money(
                shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add).setScale(2, RoundingMode.HALF_UP),
                Currency.getInstance("TRY"));
        List<Money> parts = whole.split(shares);
        assertThat(Money.sum(whole.currency(), parts, part -> part)).isEqualTo(whole);
        for (int i = 0; i < parts.size(); i++) {
            assertThat(parts.get(i).amount().subtract(shares.get(i)).abs()).isLessThan(new BigDecimal("0.01"));
        }
    }

    @Test
    void twoObjectsForOneCurrencyAreOneCurrency() throws ReflectiveOperationException {
        Currency twin = secondObjectFor("TRY");
        assertThat(twin).isNotEqualTo(Currency.getInstance("TRY"));

        Money five = new Money(new BigDecimal("5"), twin);
        assertThat(five).isEqualTo(Money.of("5", "TRY")).hasSameHashCodeAs(Money.of("5", "TRY"));
        assertThat(five).isNotEqualTo(Money.of("5", "USD")).isNotEqualTo(Money.of("6", "TRY"));
        assertThat(Money.of("1.50", "TRY").plus(five)).hasToString("6.50 TRY");
    }

    /** As a native image has, where one was made during its build. The JVM has no public way to make one. */
    private static Currency secondObjectFor(String code) throws ReflectiveOperationException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field only = type.getDeclaredField("theUnsafe");
        only.setAccessible(true);
        Object unsafe = only.get(null);
        Object twin = type.getMethod("allocateInstance", Class.class).invoke(unsafe, Currency.class);
        Method offset = type.getMethod("objectFieldOffset", Field.class);
        type.getMethod("putObject", Object.class, long.class, Object.class)
                .invoke(unsafe, twin, offset.invoke(unsafe, Currency.class.getDeclaredField("currencyCode")), code);
        type.getMethod("putInt", Object.class, long.class, int.class)
                .invoke(
                        unsafe,
                        twin,
                        offset.invoke(unsafe, Currency.class.getDeclaredField("defaultFractionDigits")),
                        2);
        return (Currency) twin;
    }
}
