package dev.abone.subscription.model.cadence;

import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a subscription's periods fall. They are numbered from 1, and period {@code anchorNumber} starts on
 * {@code anchorDate}.
 *
 * @param priorStart the start of the period before the anchor, when that is not a whole cycle long: a trial (number 0),
 *     or a period that was extended
 * @param priorFreeDays the days that extensions added to that period
 */
public record Cadence(
        Cycle cycle,
        @Nullable Integer billingDay,
        LocalDate startDate,
        LocalDate anchorDate,
        int anchorNumber,
        @Nullable LocalDate priorStart,
        int priorFreeDays) {
    public static final int TRIAL = 0;

    public static LocalDate firstAnchor(Alignment alignment, LocalDate startDate) {
        return alignment == Alignment.CALENDAR ? startDate.withDayOfMonth(1) : startDate;
    }

    public Slot slot(int number) {
        LocalDate start = number < anchorNumber ? prior(number) : cycle.after(anchorDate, number - anchorNumber);
        LocalDate end = cycle.after(anchorDate, number - anchorNumber + 1).minusDays(1);
        LocalDate due = billingDay == null ? start : start.withDayOfMonth(billingDay);
        return new Slot(
                number,
                new Period(start, end),
                Dates.later(start, startDate),
                Dates.later(due, startDate),
                number < anchorNumber ? priorFreeDays : 0);
    }

    /** The period that the day falls in; for a day before them all, the earliest. */
    public int numberOn(LocalDate day) {
        return Math.max(
                anchorNumber + cycle.between(anchorDate, day), priorStart == null ? anchorNumber : anchorNumber - 1);
    }

    public Slot slotOn(LocalDate day) {
        return slot(numberOn(day));
    }

    /** The first billable period whose service starts on that day or later. */
    public int firstNumberFrom(LocalDate day) {
        int number = Math.max(anchorNumber, numberOn(day));
        return slot(number).serviceStart().isBefore(day) ? number + 1 : number;
    }

    /** With that period starting on the day. The periods after it count from there, so they are not calendar months. */
    public Cadence restarted(int number, LocalDate day, Cycle newCycle) {
        return new Cadence(newCycle, null, startDate, day, number, null, 0);
    }

    /** With that period longer by some days, and the later ones moved with it. */
    public Cadence extended(int number, int days) {
        Slot slot = slot(number);
        Period period = slot.period();
        return new Cadence(
                cycle,
                billingDay,
                startDate,
                period.end().plusDays(days + 1L),
                number + 1,
                period.start(),
                slot.freeDays() + days);
    }

    /** With another cycle from that period on. */
    public Cadence recycled(int number, Cycle newCycle) {
        if (newCycle == cycle) {
            return this;
        }
        LocalDate before =
                number > anchorNumber ? slot(number - 1).period().start() : number == anchorNumber ? priorStart : null;
        return new Cadence(
                newCycle,
                newCycle == Cycle.THIRTY_DAYS ? null : billingDay,
                startDate,
                slot(number).period().start(),
                number,
                before,
                number == anchorNumber ? priorFreeDays : 0);
    }

    private LocalDate prior(int number) {
        if (priorStart == null || number != anchorNumber - 1) {
            throw new IllegalArgumentException(
                    "Period " + number + " lies before the anchor, and is known only from its record");
        }
        return priorStart;
    }
}
