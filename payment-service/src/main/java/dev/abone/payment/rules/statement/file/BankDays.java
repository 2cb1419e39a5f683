package dev.abone.payment.rules.statement.file;

import static java.util.Comparator.comparing;

import dev.abone.values.problem.Problem;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/** Days as banks write them. For interest every month has 30, so 29 and 30 February stand for that month's last. */
public final class BankDays {
    private BankDays() {}

    public static LocalDate of(String place, int year, String monthAndDay) {
        return day(place, monthAndDay).atYear(year);
    }

    /** A day without a year, which may lie across the turn of the year from the other. */
    public static LocalDate nearest(String place, LocalDate other, String monthAndDay) {
        MonthDay day = day(place, monthAndDay);
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(shift -> day.atYear(other.getYear() + shift))
                .min(comparing(date -> Math.abs(ChronoUnit.DAYS.between(other, date))))
                .orElseThrow();
    }

    private static MonthDay day(String place, String monthAndDay) {
        int month = Integer.parseInt(monthAndDay.substring(0, 2));
        int day = Integer.parseInt(monthAndDay.substring(2));
        try {
            return (month == 2 && day == 30) ? MonthDay.of(Month.FEBRUARY, 29) : MonthDay.of(month, day);
        } catch (DateTimeException e) {
            throw Problem.invalid(place, "has a date that does not exist: day " + day + " of month " + month);
        }
    }
}
