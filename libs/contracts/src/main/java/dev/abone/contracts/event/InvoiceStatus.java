package dev.abone.contracts.event;

import dev.abone.values.code.Coded;

/**
 * It is worked out from an invoice's amounts and dates, so it has no list of moves. Events and peers carry it as text, because a newer
 * replica may send one that is not here.
 */
public enum InvoiceStatus implements Coded {
    DRAFT,
    PENDING,
    PARTIALLY_PAID,
    OVERDUE,
    PAID,
    CANCELLED,
    REFUNDED,
    COLLECTIONS,
    WRITTEN_OFF;

    /** Whether money is still expected. */
    public boolean isOpen() {
        return this == PENDING || this == PARTIALLY_PAID || this == OVERDUE || this == COLLECTIONS;
    }

    /** Whether it no longer bills anything. That is final. */
    public boolean isUndone() {
        return this == CANCELLED || this == REFUNDED;
    }
}
