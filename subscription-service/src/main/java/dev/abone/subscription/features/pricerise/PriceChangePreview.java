package dev.abone.subscription.features.pricerise;

import dev.abone.subscription.model.history.RecurringRevenue;
import dev.abone.subscription.model.subscription.PriceRise;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.terms.PriceRiseRules;
import dev.abone.values.money.Money;
import java.util.Map;
import java.util.TreeMap;

/** How many subscriptions a price change would reach, and their MRR before and after it, by currency. */
public record PriceChangePreview(long subscriptions, Map<String, MrrShift> currencies) {
    public record MrrShift(Money oldMrr, Money newMrr) {}

    /** Adds subscriptions up without holding them all. */
    static final class Tally {
        private final Map<String, MrrShift> exact = new TreeMap<>();
        private long count;

        void add(Subscription subscription, PriceRise rise) {
            count++;
            MrrShift shift = new MrrShift(
                    RecurringRevenue.worth(subscription),
                    RecurringRevenue.worth(PriceRiseRules.raised(subscription, rise)));
            exact.merge(
                    subscription.currency().getCurrencyCode(),
                    shift,
                    (a, b) ->
                            new MrrShift(a.oldMrr().plus(b.oldMrr()), a.newMrr().plus(b.newMrr())));
        }

        PriceChangePreview preview() {
            Map<String, MrrShift> monthly = new TreeMap<>();
            exact.forEach((currency, shift) -> monthly.put(
                    currency,
                    new MrrShift(RecurringRevenue.monthly(shift.oldMrr()), RecurringRevenue.monthly(shift.newMrr()))));
            return new PriceChangePreview(count, monthly);
        }
    }
}
