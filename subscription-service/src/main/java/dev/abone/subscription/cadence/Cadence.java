package dev.abone.subscription.cadence;

import dev.abone.common.time.Dates;
import dev.abone.common.time.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a subscription's periods fall. They are numbered from 1, and period {@code anchorNumber} starts on
 * {@code anchorDate}.
 */
public record Cadence(
        Cycle cycle, @Nullable Integer billingDay, LocalDate startDate, LocalDate anchorDate, int anchorNumber) {

    public static LocalDate firstAnchor(Alignment alignment, LocalDate startDate) {
        return alignment == Alignment.CALENDAR ? startDate.withDayOfMonth(1) : startDate;
    }

    public Slot slot(int number) {
        LocalDate start = cycle.after(anchorDate, number - anchorNumber);
        LocalDate end = cycle.after(anchorDate, number - anchorNumber + 1).minusDays(1);
        LocalDate due = billingDay == null ? start : start.withDayOfMonth(billingDay);
        return new Slot(number, new Period(start, end), Dates.later(start, startDate), Dates.later(due, startDate));
    }

    public int numberOn(LocalDate day) {
        return anchorNumber + cycle.between(anchorDate, day);
    }

    /** The first period whose service starts on that day or later. */
    public int firstNumberFrom(LocalDate day) {
        int number = Math.max(anchorNumber, numberOn(day));
        return slot(number).serviceStart().isBefore(day) ? number + 1 : number;
    }
}
