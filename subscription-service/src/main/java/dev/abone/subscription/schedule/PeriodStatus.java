package dev.abone.subscription.schedule;

import dev.abone.common.value.Coded;

public enum PeriodStatus implements Coded {
    PENDING,
    PAID,
    FAILED,
    SKIPPED,
    WRITE_OFF
}
