package dev.abone.subscription.rules.forecast;

import dev.abone.values.code.Coded;

public enum PeriodStatus implements Coded {
    PENDING,
    PAID,
    FAILED,
    SKIPPED,
    WRITE_OFF;

    public boolean isUnpaid() {
        return this == PENDING || this == FAILED;
    }
}
