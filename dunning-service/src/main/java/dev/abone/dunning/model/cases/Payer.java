package dev.abone.dunning.model.cases;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How a subscription is collected. It has the subscription's id and version. */
public record Payer(
        UUID id,
        long version,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId) implements Entity {}
