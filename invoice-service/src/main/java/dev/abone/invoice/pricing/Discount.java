package dev.abone.invoice.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.common.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A percentage or an amount off a whole document; with categories, off those lines alone. */
public record Discount(
        @Nullable BigDecimal percent, @Nullable Money amount, List<String> categories) {

    public boolean covers(Charge charge) {
        return charge.afterOwnDiscount().isPositive()
                && (categories.isEmpty() || categories.contains(requireNonNullElse(charge.category(), "")));
    }

    /** Each line's share, in proportion. It never takes the document below nothing. */
    public List<Money> spreadOver(Currency currency, List<Charge> charges) {
        List<Money> bases = charges.stream()
                .map(charge -> covers(charge) ? charge.afterOwnDiscount() : Money.zero(currency))
                .toList();
        Money base = Money.sum(currency, bases, each -> each);
        Money wanted = amount == null ? base.percent(requireNonNull(percent)) : amount.min(base);
        return wanted.min(Money.sum(currency, charges, Charge::afterOwnDiscount).atLeastZero())
                .inProportionTo(bases);
    }
}
