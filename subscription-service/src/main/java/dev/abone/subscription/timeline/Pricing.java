package dev.abone.subscription.timeline;

import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Item;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.plan.Offer;
import dev.abone.subscription.planchange.ScheduledChange;
import dev.abone.subscription.pricerise.PriceRise;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;

/** What a period costs, by the terms that will hold when it comes. */
public final class Pricing {
    private Pricing() {}

    /** The terms for a period: those of a change that is scheduled before it, with the price rises that reach it. */
    public static Offer termsFor(Subscription subscription, Slot slot) {
        ScheduledChange change = subscription.scheduledChange();
        if (change != null && change.reaches(subscription, slot)) {
            return change.offer();
        }
        List<Item> items = subscription.items();
        for (PriceRise rise : subscription.priceRises()) {
            items = rise.from().isAfter(slot.dueDate()) ? items : rise.applyTo(items);
        }
        return new Offer(subscription.plan(), items, subscription.cycle(), null);
    }

    public static List<PendingLine> charges(Subscription subscription, Slot slot) {
        return charges(
                subscription,
                slot,
                subscription.prorateFirstPeriod()
                        ? slot.serviceStart()
                        : slot.period().start());
    }

    public static List<PendingLine> charges(Subscription subscription, Slot slot, LocalDate from) {
        Period covered = slot.period().from(from).orElseThrow();
        Offer terms = termsFor(subscription, slot);
        return Stream.concat(
                        ofItems(terms.items(), covered, slot.period()).stream(),
                        subscription.addOns().stream()
                                .flatMap(addOn -> addOn
                                        .inCycle(subscription.cycle(), terms.cycle())
                                        .chargeFor(covered, slot.period())
                                        .stream()))
                .toList();
    }

    public static List<PendingLine> ofItems(List<Item> items, Period covered, Period whole) {
        return items.stream()
                .map(item -> new PendingLine(item.lineFor(covered, whole), null))
                .toList();
    }

    public static Money sum(Currency currency, List<PendingLine> lines) {
        return Money.sum(currency, lines, pending -> pending.line().amount());
    }
}
