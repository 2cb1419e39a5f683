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

    public boolean isFinal() {
        return this == CANCELLED || this == EXPIRED;
    }
}
