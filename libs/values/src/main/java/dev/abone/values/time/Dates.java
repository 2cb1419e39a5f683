package dev.abone.values.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class Dates {
    private Dates() {}

    public static LocalDate later(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    public static LocalDate earlier(LocalDate a, LocalDate b) {
        return a.isBefore(b) ? a : b;
    }

    /** The first of the dates that are set, or null when none is. */
    public static @Nullable LocalDate earliest(@Nullable LocalDate... dates) {
        return Arrays.stream(dates)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Whether {@code date} is set and has come. */
    public static boolean reached(@Nullable LocalDate date, LocalDate today) {
        return date != null && !date.isAfter(today);
    }
}
