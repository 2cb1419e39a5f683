package dev.abone.payment.model.provider;

import dev.abone.values.code.Coded;

public enum Decline implements Coded {
    /** Trying again another day may work. */
    SOFT,
    /** This card will never work: stolen, closed. */
    HARD,
    /** It works only with the customer present, at a checkout: 3-D Secure, say. */
    NEEDS_CUSTOMER
}
