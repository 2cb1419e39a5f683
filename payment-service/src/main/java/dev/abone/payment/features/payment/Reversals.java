package dev.abone.payment.features.payment;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Undoes a payment that staff recorded by mistake. The invoice service books that first, and may refuse. */
@Singleton
public class Reversals {
    private final InvoiceClient invoiceService;
    private final Charges charges;

    Reversals(InvoiceClient invoiceService, Charges charges) {
        this.invoiceService = invoiceService;
        this.charges = charges;
    }

    public Uni<Payment> reverse(Tx tx, UUID id, String reason) {
        return tx.get(Payments.TABLE, id)
                .invoke(payment -> payment.require(
                        payment.provider() == null, "reversed, as a provider took it: refund it instead"))
                .invoke(payment -> payment.require(payment.status() == PaymentStatus.SUCCEEDED, "reversed"))
                .chain(payment -> invoiceService.reversePayment(
                        new RefundOrder(id, payment.asEvent(), payment.currency(), null, reason, tx.caller())))
                .chain(() -> mark(tx, id));
    }

    Uni<Payment> mark(Tx tx, UUID id) {
        return charges.lock(tx, id)
                .map(payment -> Payments.change(tx, payment, payment.withStatus(PaymentStatus.REVERSED)));
    }
}
