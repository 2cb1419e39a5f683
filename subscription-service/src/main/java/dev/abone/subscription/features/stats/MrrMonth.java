package dev.abone.subscription.features.stats;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.subscription.model.history.MrrChange;
import dev.abone.subscription.model.history.RecurringRevenue;
import dev.abone.values.money.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** How MRR moved in a month. Contraction and churn are negative, and each figure is rounded on its own. */
public record MrrMonth(
        String month,
        Currency currency,
        Money startMrr,
        @JsonProperty("new") Money gained,
        Money expansion,
        Money contraction,
        Money churn,
        Money endMrr) {

    record Sum(String month, MrrChange.Kind kind, Currency currency, Money amount) {}

    static List<MrrMonth> series(List<Sum> sums, Currency currency, List<YearMonth> wanted) {
        List<MrrMonth> months = new ArrayList<>();
        for (YearMonth month : wanted) {
            String name = month.toString();
            Function<Predicate<Sum>, Money> total = which -> RecurringRevenue.monthly(
                    Money.sum(currency, sums.stream().filter(which).toList(), Sum::amount));
            Function<MrrChange.Kind, Money> moved =
                    kind -> total.apply(sum -> sum.month().equals(name) && sum.kind() == kind);
            months.add(new MrrMonth(
                    name,
                    currency,
                    total.apply(sum -> sum.month().compareTo(name) < 0),
                    moved.apply(MrrChange.Kind.NEW),
                    moved.apply(MrrChange.Kind.EXPANSION),
                    moved.apply(MrrChange.Kind.CONTRACTION),
                    moved.apply(MrrChange.Kind.CHURN),
                    total.apply(sum -> sum.month().compareTo(name) <= 0)));
        }
        return months;
    }
}
