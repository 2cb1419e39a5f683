package dev.abone.invoice.model.fiscal;

import java.time.LocalDate;

/** An invoice needs its fiscal document within seven days. The day that they count from is not one of them. */
public final class SevenDayRule {
    public static final int DAYS = 7;

    private SevenDayRule() {}

    /** The last day on which the document is in time. */
    public static LocalDate deadline(LocalDate from) {
        return from.plusDays(DAYS);
    }

    /** The latest day from which the count has run out today. */
    public static LocalDate latestViolating(LocalDate today) {
        return today.minusDays(DAYS + 1L);
    }
}
