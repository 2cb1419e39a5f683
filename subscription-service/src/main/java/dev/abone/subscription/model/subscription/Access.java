package dev.abone.subscription.model.subscription;

import dev.abone.values.code.Coded;

/** What the business's product should let a subscriber do, from least to most. */
public enum Access implements Coded {
    NONE,
    READ_ONLY,
    LIMITED,
    FULL
}
