package dev.abone.subscription.features.usage;

import dev.abone.subscription.rules.usage.Allowance;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One use, and what it drew on. {@code reference} is the product's own id for it, and is unique within the customer. */
@RecordBuilder
public record Usage(
        UUID id,
        long version,
        UUID customerId,
        LocalDate date,
        long quantity,
        List<Allowance.QuotaUse> quotaParts,
        long fromCredits,
        @Nullable String reference,
        @Nullable String description,
        @Nullable Instant returnedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, UsageBuilder.With {}
