package dev.abone.subscription.storage;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.usagecredit.CreditMovement;
import dev.abone.subscription.model.usagecredit.CreditPurchase;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

public final class UsageCreditPurchases {
    public static final Table<CreditPurchase> TABLE =
            Table.of("credit_purchase", CreditPurchase.class, "request", "invoice_version");

    private UsageCreditPurchases() {}

    public static Uni<CreditPurchase> order(Tx tx, UUID customerId, UUID packId, Optional<PaymentMethodData> card) {
        if (card.filter(method -> !method.customerId().equals(customerId) || !method.chargeable())
                .isPresent()) {
            throw Problem.invalid("payment_method_id", "must be a saved card of this customer");
        }
        return Uni.combine()
                .all()
                .unis(tx.get(CreditPackRepository.TABLE, packId), tx.getOwn(tx.caller(), Customers.TABLE, customerId))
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
                .chain(() -> Unis.inTurn(
                        invoices,
                        invoice -> tx.get(TABLE, invoice.id())
                                .chain(purchase -> follow(tx, purchase, purchase.following(invoice)))));
    }

    private static Uni<?> follow(Tx tx, CreditPurchase before, CreditPurchase after) {
        long difference =
                tx.change(TABLE, before, after, "credit_purchase.updated").granted() - before.granted();
        CreditMovement.Reason reason = difference > 0 ? CreditMovement.Reason.PURCHASE : CreditMovement.Reason.REFUND;
        return UsageCreditLedger.move(
                tx,
                after.customerId(),
                difference,
                reason,
                after.id(),
                after.request().lines().get(0).description());
    }
}
