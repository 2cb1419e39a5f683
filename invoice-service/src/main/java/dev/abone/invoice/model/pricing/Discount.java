package dev.abone.invoice.model.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A percentage or an amount off a whole document; with categories, off those lines alone.
 *
 * @param until leaves out the lines for days from then on
 */
public record Discount(
        @Nullable BigDecimal percent,
        @Nullable Money amount,
        List<String> categories,
        @Nullable LocalDate until) {

    public Discount(@Nullable BigDecimal percent, @Nullable Money amount, List<String> categories) {
        this(percent, amount, categories, null);
    }

    public boolean covers(Charge charge) {
        return charge.afterOwnDiscount().isPositive()
                && (categories.isEmpty() || categories.contains(requireNonNullElse(charge.category(), "")))
                && (until == null
                        || charge.period() == null
                        || charge.period().start().isBefore(until));
    }

    /** Each line's share, in proportion. It never takes a line below nothing. */
    public List<Money> spreadOver(Currency currency, List<Charge> charges) {
        List<Money> bases = charges.stream()
                .map(charge -> covers(charge) ? charge.afterOwnDiscount() : Money.zero(currency))
                .toList();
        Money base = Money.sum(currency, bases, each -> each);
        return (amount == null ? base.percent(requireNonNull(percent)) : amount.min(base)).inProportionTo(bases);
    }
}
