package dev.abone.subscription.model.usagecredit;

import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code cause_id} is the invoice of a purchase or refund, or the usage. */
public record CreditMovement(
        UUID id,
        UUID customerId,
        LocalDate date,
        long quantity,
        long balanceAfter,
        Reason reason,
        @Nullable UUID causeId,
        @Nullable String description,
        Instant createdAt)
        implements Identified {

    @Schema(name = "CreditReason")
    public enum Reason implements Coded {
        PURCHASE,
        REFUND,
        USAGE,
        USAGE_RETURNED,
        ADJUSTMENT
    }
}
