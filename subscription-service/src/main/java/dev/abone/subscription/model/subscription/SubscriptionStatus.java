package dev.abone.subscription.model.subscription;

import dev.abone.values.code.Coded;

public enum SubscriptionStatus implements Coded {
    INCOMPLETE(Access.NONE),
    TRIALING(Access.FULL),
    ACTIVE(Access.FULL),
    PAST_DUE(Access.LIMITED),
    SUSPENDED(Access.NONE),
    PAUSED(Access.READ_ONLY),
    CANCELLED(Access.NONE),
    EXPIRED(Access.NONE);

    private final Access access;

    SubscriptionStatus(Access access) {
        this.access = access;
    }

    public Access access() {
        return access;
    }

    /** Whether periods are being served and billed. */
    public boolean isRunning() {
        return this == ACTIVE || this == PAST_DUE;
    }

    public boolean isFinal() {
        return this == CANCELLED || this == EXPIRED;
    }

    public boolean mayBecome(SubscriptionStatus next) {
        return switch (this) {
            case INCOMPLETE, TRIALING, SUSPENDED, PAUSED -> next.isRunning() || next.isFinal();
            case ACTIVE, PAST_DUE -> next != this && next != INCOMPLETE && next != TRIALING;
            // Deleting a subscription cancels it, also once it has expired.
            case EXPIRED -> next == CANCELLED;
            case CANCELLED -> false;
        };
    }

    /** The rules refuse a request with a problem of their own, so a move that fails here is a fault in one of them. */
    public void requireMoveTo(SubscriptionStatus next) {
        if (next != this && !mayBecome(next)) {
            throw new IllegalStateException("A subscription that is " + code() + " cannot become " + next.code());
        }
    }
}
