package dev.abone.payment.model.payment;

import dev.abone.values.code.Lifecycle;

public enum PaymentStatus implements Lifecycle<PaymentStatus> {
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

    /** Money that was taken is booked even after a charge has ended, and another amount than was asked for reopens it. */
    @Override
    public boolean mayBecome(PaymentStatus next) {
        return switch (this) {
            case PROCESSING -> next != REFUNDED && next != REVERSED;
            case AUTHORIZED -> next == PROCESSING || next == VOIDED || next == SUCCEEDED;
            case VOIDED, FAILED, CANCELLED -> next == SUCCEEDED || next == PROCESSING;
            case SUCCEEDED -> next == REFUNDED || next == REVERSED;
            case REFUNDED -> next == SUCCEEDED;
            case REVERSED -> false;
        };
    }
}
