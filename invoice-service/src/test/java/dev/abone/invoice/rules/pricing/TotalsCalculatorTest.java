package dev.abone.invoice.rules.pricing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.tax.Levy;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TotalsCalculatorTest {
    private static final TaxPolicy NO_RULES = new TaxPolicy(List.of(), null);

    private static Charge charge(Money amount, String rate) {
        return new Charge(
                "A",
                BigDecimal.ONE,
                amount,
                amount,
                Money.zero(amount.currency()),
                true,
                rate == null ? null : new BigDecimal(rate),
                null,
                null);
    }

    private static Charge lira(String amount, String rate) {
        return charge(Money.of(amount, "TRY"), rate);
    }

    private static TaxPolicy rules(Levy... levies) {
        return new TaxPolicy(List.of(levies), null);
    }

    private static Levy levy(String rate, boolean inclusive, boolean compound) {
        return new Levy("T" + rate, new BigDecimal(rate), inclusive, compound);
    }

    private static Optional<Discount> percentOff(int percent) {
        return Optional.of(new Discount(BigDecimal.valueOf(percent), null, List.of()));
    }

    private static Totals of(Optional<Discount> discount, TaxPolicy policy, Charge... charges) {
        return TotalsCalculator.of(charges[0].amount().currency(), List.of(charges), discount, policy);
    }

    /** As "subtotal discount tax total". */
    private static String figures(Totals totals) {
        return Stream.of(totals.subtotal(), totals.discount(), totals.tax(), totals.total())
                .map(money -> money.amount().toPlainString())
                .collect(joining(" "));
    }

    @Test
    void e9TaxIsRoundedOncePerRateAndShared() {
        Totals totals = of(
                Optional.empty(),
                rules(levy("20", false, false)),
                lira("0.33", "20"),
                lira("0.33", "20.0"),
                lira("0.33", null));
        assertThat(figures(totals)).isEqualTo("0.99 0.00 0.20 1.19");
        assertThat(totals.lines())
                .extracting(line -> line.tax().toString())
                .containsExactly("0.07 TRY", "0.07 TRY", "0.06 TRY");
    }

    @Test
    void e10ADiscountComesOffBeforeTax() {
        assertThat(figures(of(percentOff(10), NO_RULES, lira("1000", "20"))))
                .isEqualTo("1000.00 100.00 180.00 1080.00");
    }

    @Test
    void e11APriceThatIncludesTax() {
        TaxPolicy included = rules(levy("20", true, false));
        assertThat(figures(of(Optional.empty(), included, lira("299", null)))).isEqualTo("249.17 0.00 49.83 299.00");
        assertThat(figures(of(percentOff(10), included, lira("299", null)))).isEqualTo("249.17 24.92 44.85 269.10");
        assertThat(figures(of(Optional.empty(), included, lira("0.01", null), lira("0.02", null))))
                .isEqualTo("0.02 0.00 0.01 0.03");
    }

    @Test
    void e12ACompoundTax() {
        Totals totals =
                of(Optional.empty(), rules(levy("5", false, false), levy("10", false, true)), lira("100", null));
        assertThat(totals.taxes())
                .extracting(tax -> tax.base().amount() + " " + tax.amount().amount())
                .containsExactly("100.00 5.00", "105.00 10.50");
        assertThat(totals.total()).isEqualTo(Money.of("115.50", "TRY"));
    }

    @Test
    void anExemptionComesBeforeAnyRate() {
        assertThat(figures(of(Optional.empty(), new TaxPolicy(List.of(), "export"), lira("100", "20"))))
                .isEqualTo("100.00 0.00 0.00 100.00");
    }

    @Property(seed = "7", tries = 500)
    void linesAddUpAndNoTotalIsNegative(@ForAll long seed) {
        Random random = new Random(seed);
        Currency currency = Currency.getInstance(List.of("TRY", "JPY", "KWD").get(random.nextInt(3)));
        Supplier<Money> some = () -> new Money(
                BigDecimal.valueOf(
                        random.nextInt(random.nextBoolean() ? 9 : 900_000), currency.getDefaultFractionDigits()),
                currency);
        boolean inclusive = random.nextBoolean();
        Charge[] charges = Stream.generate(() -> charge(some.get(), null))
                .limit(1 + random.nextInt(9))
                .toArray(Charge[]::new);
        Discount discount = random.nextBoolean()
                ? new Discount(BigDecimal.valueOf(random.nextInt(101)), null, List.of())
                : new Discount(null, some.get(), List.of());
        Totals totals = of(
                Optional.of(discount),
                rules(levy("8.875", inclusive, false), levy("18", inclusive, random.nextBoolean())),
                charges);
        Money priced = Money.sum(currency, List.of(charges), Charge::amount);
        Money afterDiscount = priced.minus(
                discount.amount() == null
                        ? priced.percent(discount.percent())
                        : discount.amount().min(priced));
        assertThat(inclusive ? totals.total() : totals.subtotal().minus(totals.discount()))
                .isEqualTo(afterDiscount);
        assertThat(totals.total())
                .isEqualTo(totals.subtotal()
                        .minus(totals.discount())
                        .plus(Money.sum(currency, totals.taxes(), TaxAmount::amount)));
        assertThat(totals.lines())
                .allSatisfy(line -> assertThat(List.of(
                                line.total().signum(),
                                line.tax().signum(),
                                line.discount().signum()))
                        .doesNotContain(-1));
        if (!inclusive) {
            assertThat(totals.taxes().get(0).amount()).isEqualTo(afterDiscount.percent(new BigDecimal("8.875")));
        }
    }
}
