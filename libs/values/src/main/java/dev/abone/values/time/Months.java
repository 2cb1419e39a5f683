package dev.abone.values.time;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Months {
    private static final int MOST = 120;

    private Months() {}

    /** The months of a report's {@code from} and {@code to}; without them, the twelve up to today's. */
    public static List<YearMonth> between(@Nullable LocalDate from, @Nullable LocalDate to, LocalDate today) {
        YearMonth last = YearMonth.from(requireNonNullElse(to, today));
        YearMonth first = from == null ? last.minusMonths(11) : YearMonth.from(from);
        long count = ChronoUnit.MONTHS.between(first, last) + 1;
        if (count < 1 || count > MOST) {
            throw Problem.invalid("from", "must not be after to, nor more than " + MOST + " months before it");
        }
        return Stream.iterate(first, month -> month.plusMonths(1)).limit(count).toList();
    }
}
