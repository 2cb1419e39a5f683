package dev.abone.subscription.features.pricerise;

import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.PriceRise;
import dev.abone.subscription.model.subscription.SubscriptionFilter;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A price rise for every live subscription that the filter finds. It is worked through in the order of their ids.
 *
 * @param doneThrough the last subscription that has been given the rise
 */
@RecordBuilder
public record BulkPriceChange(
        UUID id,
        long version,
        BigDecimal percent,
        LocalDate effectiveFrom,
        SubscriptionFilter filter,
        String reason,
        String actor,
        boolean completed,
        int subscriptions,
        @Nullable UUID doneThrough,
        Instant createdAt)
        implements Entity, BulkPriceChangeBuilder.With {

    PriceRise rise() {
        return new PriceRise(effectiveFrom, percent, new Note(reason, actor));
    }
}
