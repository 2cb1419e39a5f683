package dev.abone.subscription.contract;

import dev.abone.common.value.Coded;

/** What the business's product should let a subscriber do, from least to most. */
public enum Access implements Coded {
    NONE,
    READ_ONLY,
    LIMITED,
    FULL
}
