package dev.abone.subscription.model.subscription;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.money.Money;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Terms that a subscription can take. Without a plan, they are its own items. */
public record Offer(
        @Nullable PlanTerms plan,
        List<Item> items,
        Cycle cycle,
        @Nullable String dunningPolicy) {

    public static Offer current(Subscription subscription) {
        return new Offer(subscription.plan(), subscription.items(), subscription.cycle(), null);
    }

    public @Nullable UUID planId() {
        return plan == null ? null : plan.id();
    }

    /** Whether it is worth less a month than the subscription's own items. */
    public boolean isDowngradeOf(Subscription subscription) {
        Money offered = Money.sum(subscription.currency(), items, Item::amount)
                .fraction(subscription.cycle().months(), 1);
        return offered.compareTo(subscription.itemsAmount().fraction(cycle.months(), 1)) < 0;
    }
}
