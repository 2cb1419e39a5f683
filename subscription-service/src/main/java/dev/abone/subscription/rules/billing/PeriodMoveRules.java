package dev.abone.subscription.rules.billing;

import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Puts a period that is billed on other dates. Its items go with it, and its add-ons keep their own dates. */
public final class PeriodMoveRules {
    private PeriodMoveRules() {}

    public static void period(Timeline timeline, PeriodRecord period, Slot slot) {
        Subscription subscription = timeline.subscription();
        Period from = new Period(period.start(), period.chargedDays().end());
        Period to = slot.paidDays();
        Predicate<Coverage> goesAlong = coverage -> coverage.addOnId() == null
                || (!coverage.isWaiting()
                        && coverage.days().equals(from)
                        && subscription.addOns().stream()
                                .anyMatch(addOn ->
                                        addOn.id().equals(coverage.addOnId()) && addOn.isInEffectThroughout(to)));
        timeline.addPendingLines(UnusedDays.giveBack(timeline, period, LocalDate.MIN, goesAlong.negate()));
        PeriodRecord kept = timeline.period(period.number()).orElseThrow();
        List<Coverage> along = kept.coverage().stream()
                .map(coverage -> moved(coverage, from, to))
                .toList();
        PeriodRecord moved = kept.with()
                .start(slot.period().start())
                .end(slot.period().end())
                .coverage(along)
                .build();
        timeline.put(moved);
        for (AddOn addOn : subscription.addOns()) {
            if (period.state() == PeriodRecord.State.BILLED
                    && along.stream().noneMatch(coverage -> addOn.id().equals(coverage.addOnId()))) {
                PricingRules.ofAddOn(
                                subscription, slot, addOn, moved.chargedDays().start())
                        .ifPresent(charge -> WaitingCharges.add(timeline, slot.number(), charge));
            }
        }
    }

    /** What was paid up to the period's end is paid up to its new end. */
    private static Coverage moved(Coverage coverage, Period from, Period to) {
        long shift = ChronoUnit.DAYS.between(from.start(), to.start());
        UnaryOperator<LocalDate> moved = day -> Dates.earlier(day.plusDays(shift), to.end());
        Period days = new Period(
                moved.apply(coverage.days().start()),
                coverage.days().end().equals(from.end())
                        ? to.end()
                        : moved.apply(coverage.days().end()));
        return coverage.with()
                .days(days)
                .ofDays(
                        coverage.ofDays() == 0
                                ? 0
                                : Math.toIntExact(coverage.ofDays()
                                        + days.days()
                                        - coverage.days().days()))
                .build();
    }
}
