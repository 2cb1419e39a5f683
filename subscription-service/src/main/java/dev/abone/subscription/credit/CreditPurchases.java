package dev.abone.subscription.credit;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.BillData;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.job.Steps;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.customer.Customers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Singleton
public class CreditPurchases {
    public static final Table<CreditPurchase> TABLE =
            Table.of("credit_purchase", CreditPurchase.class, "request", "invoice_version");

    public static Uni<CreditPurchase> order(Tx tx, UUID customerId, UUID packId, Optional<PaymentMethodData> card) {
        if (card.filter(method -> !method.customerId().equals(customerId) || !method.chargeable())
                .isPresent()) {
            throw Problem.invalid("payment_method_id", "must be a saved card of this customer");
        }
        return Uni.combine()
                .all()
                .unis(tx.get(CreditPackResource.TABLE, packId), tx.getOwn(tx.caller(), Customers.TABLE, customerId))
                .with((pack, customer) -> CreditPurchase.of(
                        pack, customer, card.map(PaymentMethodData::id).orElse(null), tx.today()))
                .invoke(purchase -> tx.publish(
                        BillData.CHARGE_DUE,
                        tx.create(TABLE, purchase, "credit_purchase.created").request()));
    }

    /** Credits that were spent before a refund leave the balance negative, and later ones fill that first. */
    public static Uni<Void> follow(Tx tx, List<InvoiceData> invoices) {
        return tx.lock(
                        Customers.TABLE,
                        invoices.stream().map(InvoiceData::customerId).toList())
                .chain(() -> Steps.inTurn(
                        invoices,
                        invoice -> tx.get(TABLE, invoice.id())
                                .chain(purchase -> follow(tx, purchase, purchase.following(invoice)))));
    }

    private static Uni<?> follow(Tx tx, CreditPurchase before, CreditPurchase after) {
        long difference =
                tx.change(TABLE, before, after, "credit_purchase.updated").granted() - before.granted();
        CreditMovement.Reason reason = difference > 0 ? CreditMovement.Reason.PURCHASE : CreditMovement.Reason.REFUND;
        return CreditLedger.move(
                tx,
                after.customerId(),
                difference,
                reason,
                after.id(),
                after.request().lines().get(0).description());
    }
}
