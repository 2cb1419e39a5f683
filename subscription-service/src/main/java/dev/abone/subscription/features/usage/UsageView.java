package dev.abone.subscription.features.usage;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.subscription.rules.usage.Allowance;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code quota_remaining} and {@code credits} are given on recording and returning, as they stand afterwards. */
@Schema(name = "Usage")
public record UsageView(
        UUID id,
        UUID customerId,
        LocalDate date,
        long quantity,
        long fromQuota,
        long fromCredits,
        @Nullable String reference,
        @Nullable String description,
        @Nullable Instant returnedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long quotaRemaining,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long credits,
        Instant createdAt) {

    static UsageView of(Usage u, Optional<Allowance> left) {
        return new UsageView(
                u.id(),
                u.customerId(),
                u.date(),
                u.quantity(),
                u.quantity() - u.fromCredits(),
                u.fromCredits(),
                u.reference(),
                u.description(),
                u.returnedAt(),
                left.map(Allowance::quotaRemaining).orElse(null),
                left.map(Allowance::credits).orElse(null),
                u.createdAt());
    }
}
