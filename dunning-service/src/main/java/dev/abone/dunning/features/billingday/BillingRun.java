package dev.abone.dunning.features.billingday;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The record of one billing day.
 *
 * @param billed the invoices that the day asked for, known once every subscription has been looked at
 * @param invoiced how many of those have been issued
 * @param charged with {@code failed}, the day's automatic card attempts, retries too
 * @param errors subscriptions that could not be billed and were put off by a day
 */
public record BillingRun(
        UUID id,
        LocalDate date,
        int billed,
        int invoiced,
        int charged,
        int failed,
        int errors,
        Instant startedAt,
        @Nullable Instant finishedAt)
        implements Identified {

    @Schema(name = "BillingRunStatus")
    public enum Status implements Coded {
        RUNNING,
        COMPLETED
    }

    static BillingRun starting(LocalDate date, Instant now) {
        return new BillingRun(Ids.next(), date, 0, 0, 0, 0, 0, now, null);
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public Status status() {
        return finishedAt != null && invoiced >= billed ? Status.COMPLETED : Status.RUNNING;
    }
}
