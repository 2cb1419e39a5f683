package dev.abone.dunning.model.mail;

import dev.abone.values.code.Coded;

public enum MailKind implements Coded {
    INVOICE,
    QUOTE,
    PAYMENT_RECEIVED,
    PAYMENT_FAILED,
    REMINDER_UPCOMING,
    REMINDER,
    REMINDER_FINAL,
    TRIAL_ENDING,
    CARD_EXPIRING,
    RECEIPT_REJECTED,
    SUSPENDED,
    PAUSED,
    CANCELLED,
    /** Its {@code pay_url} is a link into the portal. */
    SIGN_IN,
    /** To the accountants. */
    FISCAL_DIGEST,
    /** To the admins. */
    PROVIDER_HALTED;

    public boolean isReminder() {
        return this == REMINDER_UPCOMING || this == REMINDER || this == REMINDER_FINAL;
    }
}
