package dev.abone.values.time;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** A run of calendar days. Both ends are included. */
public record Period(LocalDate start, LocalDate end) {
    public Period {
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("A period cannot end on " + end + ", before its start " + start);
        }
    }

    public long days() {
        return ChronoUnit.DAYS.between(start, end) + 1;
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(start) && !day.isAfter(end);
    }

    /** The days of this period from {@code day} on; empty when it ended earlier. */
    public Optional<Period> from(LocalDate day) {
        return day.isAfter(end) ? Optional.empty() : Optional.of(new Period(Dates.later(start, day), end));
    }
}
