package dev.abone.subscription.cadence;

import dev.abone.common.time.Period;
import java.time.LocalDate;

/**
 * One period's place in the calendar.
 *
 * @param serviceStart the period's start, or the subscription's where that is later
 */
public record Slot(int number, Period period, LocalDate serviceStart, LocalDate dueDate) {}
