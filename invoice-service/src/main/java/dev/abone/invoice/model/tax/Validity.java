package dev.abone.invoice.model.tax;

import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A run of days that may be open at either end. */
public final class Validity {
    private Validity() {}

    public static void check(@Nullable LocalDate from, @Nullable LocalDate until) {
        if (from != null && until != null && until.isBefore(from)) {
            throw Problem.invalid("valid_until", "must not be before valid_from");
        }
    }

    static boolean holds(@Nullable LocalDate from, @Nullable LocalDate until, LocalDate day) {
        return (from == null || !day.isBefore(from)) && (until == null || !day.isAfter(until));
    }
}
