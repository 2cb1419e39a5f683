package dev.abone.subscription.model.subscription;

import java.time.LocalDate;
import java.util.UUID;

/** @param invoiceId the unpaid invoice that caused it */
public record Suspension(LocalDate since, UUID invoiceId) {
    /** Whether a period that ended on that day was served to its end. */
    public boolean followed(LocalDate periodEnd) {
        return periodEnd.isBefore(since);
    }
}
