package dev.abone.subscription.model.billing;

import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.code.Coded;

/** Why an invoice was asked for. */
public enum BillKind implements Coded {
    INITIAL,
    TRIAL_CONVERSION,
    RENEWAL,
    UPGRADE,
    DOWNGRADE,
    ADD_ON,
    FINAL,
    /** For a past month that an import found unpaid. */
    IMPORTED;

    public static BillKind of(Subscription subscription, Slot slot) {
        if (slot.number() > 1) {
            return RENEWAL;
        }
        return subscription.trialEnd() == null ? INITIAL : TRIAL_CONVERSION;
    }
}
