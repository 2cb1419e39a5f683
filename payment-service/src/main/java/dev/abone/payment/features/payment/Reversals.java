package dev.abone.payment.features.payment;

import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.contracts.system.Service;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Undoes a payment that staff recorded by mistake. The invoice service books that first, and may refuse. */
@Singleton
public class Reversals {
    private final Peers peers;
    private final Charges charges;

    Reversals(Peers peers, Charges charges) {
        this.peers = peers;
        this.charges = charges;
    }

    public Uni<Payment> reverse(Tx tx, UUID id, String reason) {
        return tx.get(Payments.TABLE, id)
                .invoke(payment -> payment.require(
                        payment.provider() == null, "reversed, as a provider took it: refund it instead"))
                .invoke(payment -> payment.require(payment.status() == PaymentStatus.SUCCEEDED, "reversed"))
                .chain(payment -> peers.post(
                        Service.INVOICE,
                        "/internal/reversals",
                        new RefundOrder(id, payment.asEvent(), payment.currency(), null, reason, tx.caller()),
                        PaymentData.class))
                .chain(() -> mark(tx, id));
    }

    Uni<Payment> mark(Tx tx, UUID id) {
        return charges.lock(tx, id)
                .map(payment -> Payments.change(tx, payment, payment.withStatus(PaymentStatus.REVERSED)));
    }
}
