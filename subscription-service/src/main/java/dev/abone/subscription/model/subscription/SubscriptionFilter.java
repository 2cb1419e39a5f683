package dev.abone.subscription.model.subscription;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which subscriptions are meant. Those that fit every field that is given. */
@RecordBuilder
public record SubscriptionFilter(
        @Size(max = Limits.PARAMETER) @Nullable String search,
        @Nullable SubscriptionStatus status,
        @Nullable SubscriptionType type,
        @Nullable CollectionMethod collection,
        @Size(max = Limits.NAME) @Nullable String managedBy,
        @Nullable UUID customerId,
        @Nullable UUID siteId,
        @Nullable UUID planId,
        @Nullable Currency currency,
        @Nullable LocalDate startedBefore) {}
