package dev.abone.subscription.model.subscription;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.code.Coded;
import dev.abone.values.code.CollectionMethod;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A preset for a new subscription. */
public enum SubscriptionType implements Coded {
    RECURRING_CARD(CollectionMethod.CARD, Cycle.MONTHLY),
    MANUAL_CASH(CollectionMethod.CASH, Cycle.MONTHLY),
    MANUAL_BANK(CollectionMethod.BANK_TRANSFER, Cycle.MONTHLY),
    ANNUAL(null, Cycle.ANNUAL),
    INTERNET_ONLY(null, Cycle.MONTHLY);

    private final @Nullable CollectionMethod collection;
    private final Cycle cycle;

    SubscriptionType(@Nullable CollectionMethod collection, Cycle cycle) {
        this.collection = collection;
        this.cycle = cycle;
    }

    public Optional<CollectionMethod> collection() {
        return Optional.ofNullable(collection);
    }

    public Cycle cycle() {
        return cycle;
    }
}
