package dev.abone.dunning.features.reconciliation;

import dev.abone.values.code.Coded;

/** Where two records disagree, and from {@code line_overcredited} on, where money is booked against the rules. */
public enum DiscrepancyKind implements Coded {
    PERIOD_INVOICE,
    INVOICE_STATUS,
    PAYMENT_ALLOCATION,
    PAYMENT_ENTRIES,
    REFUND,
    TAKE_BACK,
    PAYOUT,
    NUMBER_GAP,
    LEDGER_BALANCE,
    RECEIVABLES,
    DUNNING_CASE,
    LINE_OVERCREDITED,
    UNFUNDED_BALANCE,
    SECOND_CREDIT_NOTE,
    LOST_CREDIT,
    MISSED_DISCOUNT,
    FEE_WITHOUT_DEBT,
    COUPON_WITHOUT_INVOICE
}
