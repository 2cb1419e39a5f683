package dev.abone.subscription.model.cadence;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.abone.values.code.Coded;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

public enum Cycle implements Coded {
    MONTHLY(1),
    QUARTERLY(3),
    SEMI_ANNUAL(6),
    ANNUAL(12),
    BIENNIAL(24),
    TRIENNIAL(36),
    THIRTY_DAYS(1);

    private static final int DAYS = 30;

    private final int months;

    Cycle(int months) {
        this.months = months;
    }

    @Override
    @JsonValue
    public String code() {
        return this == THIRTY_DAYS ? "30_days" : Coded.super.code();
    }

    /** The months that a cycle counts as in metrics. */
    public int months() {
        return months;
    }

    /** Always counted from the anchor, so that a short month does not shift the later ones. */
    public LocalDate after(LocalDate anchor, long cycles) {
        return this == THIRTY_DAYS ? anchor.plusDays(cycles * DAYS) : anchor.plusMonths(cycles * months);
    }

    /** The number of whole cycles from the anchor to the day; negative before the anchor. */
    int between(LocalDate anchor, LocalDate day) {
        long guess = this == THIRTY_DAYS
                ? Math.floorDiv(ChronoUnit.DAYS.between(anchor, day), DAYS)
                : Math.floorDiv(ChronoUnit.MONTHS.between(YearMonth.from(anchor), YearMonth.from(day)), months);
        return Math.toIntExact(after(anchor, guess).isAfter(day) ? guess - 1 : guess);
    }
}
