package dev.abone.invoice.features.refund;

import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.invoice.features.payment.AllocatePayments;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.rules.refund.TakeBack;
import dev.abone.invoice.storage.Ledger;
import dev.abone.invoice.storage.Reservations;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes a payment that was recorded by mistake out of the books, once. It is noted as a paid refund, so it cannot be refunded too. */
@Singleton
class Reversals {
    private final AllocatePayments payments;
    private final Refunds refunds;

    Reversals(AllocatePayments payments, Refunds refunds) {
        this.payments = payments;
        this.refunds = refunds;
    }

    /** The payment's own event may not have arrived, so it is allocated first, which also locks the customer. */
    Uni<Void> reverse(Tx tx, RefundOrder order) {
        PaymentData payment = order.payment();
        TakeBack.Cause cause = new TakeBack.Cause(
                payment.id(), LedgerEntry.Reason.REVERSAL, payment, payment.amount(), order.reason());
        return payments.allocate(tx, List.of(payment))
                .chain(() ->
                        tx.exists("select from ledger_entry where cause_id = $1 and reason = 'reversal'", payment.id()))
                .chain(booked -> booked
                        ? Unis.done()
                        : refunds.around(tx, payment, (books, standing) -> TakeBack.of(books, standing, cause))
                                .invoke(taken -> store(tx, taken))
                                .replaceWithVoid())
                .invoke(() -> tx.publish(PaymentData.REVERSAL_BOOKED, payment));
    }

    private static void store(Tx tx, TakeBack taken) {
        if (taken.noted() != null) {
            tx.create(Reservations.TABLE, taken.noted(), "reversal.booked");
        }
        Ledger.post(tx, taken.entries());
    }
}
