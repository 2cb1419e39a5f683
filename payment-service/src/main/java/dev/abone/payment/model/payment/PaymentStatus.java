package dev.abone.payment.model.payment;

import dev.abone.values.code.Coded;

public enum PaymentStatus implements Coded {
    /** Written down and sent to the provider, with no clear answer yet. */
    PROCESSING,
    /** The card holds the amount, to be captured or voided. */
    AUTHORIZED,
    VOIDED,
    SUCCEEDED,
    FAILED,
    /** It never reached the provider, and was no longer needed. */
    CANCELLED,
    /** All of it has been paid back. */
    REFUNDED,
    /** It was recorded by mistake, and has been taken out of the books. */
    REVERSED;

    public boolean hasArrived() {
        return this == SUCCEEDED || this == REFUNDED || this == REVERSED;
    }
}
