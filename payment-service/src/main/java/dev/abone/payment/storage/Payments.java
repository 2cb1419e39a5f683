package dev.abone.payment.storage;

import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentData;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;

public final class Payments {
    public static final Table<Payment> TABLE =
            Table.of("payment", Payment.class, "sent_at", "check_at", "answered", "unclear_answers", "failure_message");

    private Payments() {}

    public static Payment create(Tx tx, Payment payment) {
        EventType<PaymentData> event = eventFor(payment.status());
        tx.publish(event, tx.create(TABLE, payment, event.name()).asEvent());
        return payment;
    }

    public static Payment change(Tx tx, Payment before, Payment after) {
        if (after.status() != before.status()) {
            before.status().requireMoveTo(after.status());
            EventType<PaymentData> event = eventFor(after.status());
            Payment stored = tx.change(TABLE, before, after, event.name());
            tx.publish(event, stored.asEvent());
            return stored;
        }
        if (after.needsReview() != before.needsReview()) {
            return tx.change(TABLE, before, after, "payment.review_changed");
        }
        tx.update(TABLE, after);
        return after;
    }

    private static EventType<PaymentData> eventFor(PaymentStatus status) {
        return switch (status) {
            case PROCESSING -> PaymentData.CREATED;
            case SUCCEEDED, REFUNDED -> PaymentData.RECORDED;
            case AUTHORIZED -> PaymentData.AUTHORIZED;
            case VOIDED -> PaymentData.VOIDED;
            case REVERSED -> PaymentData.REVERSED;
            case FAILED -> PaymentData.FAILED;
            case CANCELLED -> PaymentData.CANCELLED;
        };
    }
}
