package dev.abone.subscription.model.cadence;

import dev.abone.values.code.Coded;

public enum Alignment implements Coded {
    /** Periods are whole calendar months, due on the billing day. */
    CALENDAR,
    /** Periods start on the start date's day, and are due on their first day. */
    ANNIVERSARY
}
