package dev.abone.payment.provider;

import dev.abone.common.value.Coded;

public enum Decline implements Coded {
    /** Trying again another day may work. */
    SOFT,
    /** This card will never work: stolen, closed. */
    HARD
}
