package dev.abone.payment.features.refund;

import dev.abone.contracts.event.RefundData;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

/** Writes down the refunds that the invoice service has reserved. One that no provider carries is staff's to hand over. */
@Singleton
public class Refunds {
    public static final Table<Refund> TABLE =
            Table.of("refund", Refund.class, "sent_at", "check_at", "answered", "unclear_answers", "failure_message");

    private final Charges charges;

    Refunds(Charges charges) {
        this.charges = charges;
    }

    /** The answer to the reservation and its event both come here, and the first writes the refund. */
    Uni<Refund> writeDown(Tx tx, RefundData reserved) {
        return lockPayment(tx, reserved.paymentId())
                .chain(payment -> tx.find(TABLE, reserved.id())
                        .map(earlier -> earlier.orElseGet(() -> create(tx, reserved, payment))));
    }

    Uni<Refund> change(Tx tx, Refund known, BiFunction<Refund, Payment, Refund> rule) {
        return lockPayment(tx, known.paymentId())
                .chain(payment -> tx.lock(TABLE, known.id())
                        .map(refund -> store(tx, refund, rule.apply(refund, payment), payment)));
    }

    /** For one that the provider has made. The caller holds the payment's lock. */
    static Refund made(Tx tx, RefundData noted, Payment payment, String providerRefundId) {
        Refund refund = tx.create(TABLE, Refund.of(noted, payment, tx.today(), tx.now()), "refund.created");
        return store(tx, refund, refund.succeeded(providerRefundId), payment);
    }

    private static Refund create(Tx tx, RefundData reserved, Payment payment) {
        Refund refund = tx.create(TABLE, Refund.of(reserved, payment, tx.today(), tx.now()), "refund.created");
        tx.wake(ProviderWork.class);
        return payment.provider() == null ? store(tx, refund, refund.succeeded(null), payment) : refund;
    }

    private static Refund store(Tx tx, Refund before, Refund changed, Payment payment) {
        if (changed.status() == before.status() && changed.needsReview() == before.needsReview()) {
            tx.update(TABLE, changed);
            return changed;
        }
        before.status().requireMoveTo(changed.status());
        Refund after =
                tx.change(TABLE, before, changed, "refund." + changed.status().code());
        if (after.status() == Refund.Status.SUCCEEDED) {
            tx.change(Payments.TABLE, payment, payment.refunded(after.amount()), RefundData.REFUNDED.name());
            tx.publish(RefundData.REFUNDED, after.asEvent());
        } else if (after.status() == Refund.Status.FAILED) {
            if (before.status() == Refund.Status.SUCCEEDED) {
                tx.change(
                        Payments.TABLE, payment, payment.refunded(after.amount().negate()), RefundData.FAILED.name());
            }
            tx.publish(RefundData.FAILED, after.asEvent());
        }
        return after;
    }

    private Uni<Payment> lockPayment(Tx tx, UUID id) {
        return tx.get(Payments.TABLE, id)
                .chain(known -> charges.lock(tx, List.of(known)))
                .map(locked -> locked.get(0));
    }
}
