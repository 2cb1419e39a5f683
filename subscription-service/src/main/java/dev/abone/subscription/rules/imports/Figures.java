package dev.abone.subscription.rules.imports;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.PeriodStatus;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What some subscriptions are worth, and their periods of one year by status.
 *
 * @param yearlyGross with tax, so that a month of it is rounded once
 */
public record Figures(Currency currency, Money yearlyGross, long paid, long pending, long skipped) {
    static Figures none() {
        return new Figures(SheetRow.lira(), Money.zero(SheetRow.lira()), 0, 0, 0);
    }

    static Money yearly(Money perCycle, Cycle cycle) {
        return perCycle.fraction(12, cycle.months());
    }

    public static Figures of(Timeline timeline, int year) {
        Subscription subscription = timeline.subscription();
        Map<PeriodStatus, Long> counts = Schedule.of(timeline).stream()
                .filter(period -> period.start().getYear() == year)
                .collect(groupingBy(ScheduledPeriod::status, Collectors.counting()));
        return new Figures(
                subscription.currency(),
                subscription.status().isRunning()
                        ? yearly(subscription.total(), subscription.cycle())
                        : Money.zero(subscription.currency()),
                counts.getOrDefault(PeriodStatus.PAID, 0L),
                counts.getOrDefault(PeriodStatus.PENDING, 0L) + counts.getOrDefault(PeriodStatus.FAILED, 0L),
                counts.getOrDefault(PeriodStatus.SKIPPED, 0L));
    }

    Figures plus(Figures other) {
        return new Figures(
                currency,
                yearlyGross.plus(other.yearlyGross),
                paid + other.paid,
                pending + other.pending,
                skipped + other.skipped);
    }

    public Money mrrGross() {
        return yearlyGross.fraction(1, 12);
    }
}
