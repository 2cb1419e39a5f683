package dev.abone.subscription.model.history;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the subscriptions in one currency are worth a month, after lasting coupons: {@code mrr} net of tax, {@code mrr_gross} with it. */
public record RecurringRevenue(Money mrr, Money mrrGross, Money arr) {
    /** Every cycle is a whole part of this many months, so nothing is rounded until the end. */
    static final int COMMON_MONTHS = 72;

    /** The sum of the subscriptions that share a currency and a cycle. */
    public record Group(Currency currency, Cycle cycle, Money subtotal, Money tax) {
        Money overCommonMonths(Money perCycle) {
            return perCycle.fraction(COMMON_MONTHS, cycle.months());
        }
    }

    /** What a subscription adds to MRR, over the common months. */
    public static Money worth(Subscription subscription) {
        return subscription.started() && subscription.status().isRunning()
                ? worthWhenRunning(subscription)
                : Money.zero(subscription.currency());
    }

    static Money worthWhenRunning(Subscription subscription) {
        return subscription
                .subtotal()
                .minus(subscription.discount())
                .fraction(COMMON_MONTHS, subscription.cycle().months());
    }

    public static Money monthly(Money overCommonMonths) {
        return overCommonMonths.fraction(1, COMMON_MONTHS);
    }

    public static Map<String, RecurringRevenue> byCurrency(List<Group> groups) {
        Map<String, RecurringRevenue> revenue = new TreeMap<>();
        groups.stream()
                .collect(groupingBy(Group::currency))
                .forEach((currency, own) -> revenue.put(currency.getCurrencyCode(), of(currency, own)));
        return revenue;
    }

    private static RecurringRevenue of(Currency currency, List<Group> groups) {
        Money mrr = Money.sum(currency, groups, g -> g.overCommonMonths(g.subtotal()))
                .fraction(1, COMMON_MONTHS);
        Money gross = Money.sum(
                        currency, groups, g -> g.overCommonMonths(g.subtotal().plus(g.tax())))
                .fraction(1, COMMON_MONTHS);
        return new RecurringRevenue(mrr, gross, mrr.fraction(12, 1));
    }
}
