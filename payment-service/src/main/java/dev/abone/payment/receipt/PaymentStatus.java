package dev.abone.payment.receipt;

import dev.abone.common.value.Coded;

public enum PaymentStatus implements Coded {
    /** Written down and sent to the provider, with no clear answer yet. */
    PROCESSING,
    SUCCEEDED,
    FAILED,
    /** It never reached the provider, and was no longer needed. */
    CANCELLED,
    /** All of it has been paid back. */
    REFUNDED;

    public boolean hasArrived() {
        return this == SUCCEEDED || this == REFUNDED;
    }
}
