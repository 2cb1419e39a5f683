package dev.abone.invoice.model.invoice;

import dev.abone.values.code.Coded;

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
