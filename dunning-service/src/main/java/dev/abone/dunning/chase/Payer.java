package dev.abone.dunning.chase;

import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How a subscription is collected. It has the subscription's id and version. */
public record Payer(
        UUID id,
        long version,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId) implements Entity {}
