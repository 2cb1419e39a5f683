package dev.abone.subscription.model.subscription;

import dev.abone.values.code.Lifecycle;

public enum SubscriptionStatus implements Lifecycle<SubscriptionStatus> {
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

    @Override
    public boolean mayBecome(SubscriptionStatus next) {
        return switch (this) {
            case INCOMPLETE, TRIALING, SUSPENDED, PAUSED -> next.isRunning() || next.isFinal();
            case ACTIVE, PAST_DUE -> next != this && next != INCOMPLETE && next != TRIALING;
            // Deleting a subscription cancels it, also once it has expired.
            case EXPIRED -> next == CANCELLED;
            case CANCELLED -> false;
        };
    }
}
