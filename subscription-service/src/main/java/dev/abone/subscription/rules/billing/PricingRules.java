package dev.abone.subscription.rules.billing;

import dev.abone.contracts.event.BillData;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.PriceRise;
import dev.abone.subscription.model.subscription.ScheduledChange;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a period costs, by the terms that will hold when it comes. */
public final class PricingRules {
    private PricingRules() {}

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

    /** Free days cost nothing, so a period that is charged from one of those has just its items, at nothing. */
    public static List<PendingLine> charges(Subscription subscription, Slot slot, LocalDate from) {
        List<Item> items = termsFor(subscription, slot).items();
        List<PendingLine> own = slot.paidDays()
                .from(from)
                .map(covered -> ofItems(items, covered, slot.paidDays()))
                .orElseGet(() -> items.stream()
                        .map(item -> new PendingLine(
                                item.freeFor(slot.period().from(from).orElseThrow()), null))
                        .toList());
        return Stream.concat(
                        own.stream(),
                        subscription.addOns().stream()
                                .flatMap(addOn -> ofAddOn(subscription, slot, addOn, from).stream()))
                .toList();
    }

    public static Optional<PendingLine> ofAddOn(Subscription subscription, Slot slot, AddOn addOn, LocalDate from) {
        return slot.paidDays()
                .from(from)
                .flatMap(covered -> addOn.inCycle(
                                subscription.cycle(),
                                termsFor(subscription, slot).cycle())
                        .chargeFor(covered, slot.paidDays()));
    }

    public static List<PendingLine> ofItems(List<Item> items, Period covered, Period whole) {
        return items.stream()
                .map(item -> new PendingLine(item.lineFor(covered, whole), null))
                .toList();
    }

    public static Money sum(Currency currency, List<PendingLine> lines) {
        return Money.sum(currency, lines, pending -> pending.line().amount());
    }

    /** What lines can be expected to come to, as priced, without asking the invoice service. */
    public static Money estimate(Subscription subscription, List<BillData.Line> lines) {
        Function<Boolean, Money> charged = addOns -> Money.sum(
                subscription.currency(),
                lines.stream()
                        .filter(line -> line.isCharge() && BillData.Line.ADD_ON.equals(line.category()) == addOns)
                        .toList(),
                BillData.Line::amount);
        return Money.sum(subscription.currency(), lines, BillData.Line::amount)
                .minus(subscription.lastingDiscountOn(charged.apply(false), charged.apply(true)));
    }
}
