package dev.abone.subscription.contract;

import dev.abone.common.value.Coded;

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
}
