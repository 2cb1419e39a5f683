package dev.abone.subscription.model.cadence;

import dev.abone.values.time.Period;
import java.time.LocalDate;

/**
 * One period's place in the calendar.
 *
 * @param serviceStart the period's start, or the subscription's where that is later
 * @param freeDays its last days, which extensions added
 */
public record Slot(int number, Period period, LocalDate serviceStart, LocalDate dueDate, int freeDays) {

    public Slot(int number, Period period, LocalDate serviceStart, LocalDate dueDate) {
        this(number, period, serviceStart, dueDate, 0);
    }

    /** The days that the period's price is for. */
    public Period paidDays() {
        return new Period(period.start(), period.end().minusDays(freeDays));
    }

    public Slot dueOn(LocalDate day) {
        return new Slot(number, period, serviceStart, day, freeDays);
    }
}
