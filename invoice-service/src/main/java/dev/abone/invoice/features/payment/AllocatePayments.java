package dev.abone.invoice.features.payment;

import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.invoice.storage.Allocations;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Ledger;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Puts each payment to its invoice, once. */
@Singleton
public class AllocatePayments {

    private final Invoices invoices;

    AllocatePayments(Invoices invoices) {
        this.invoices = invoices;
    }

    public Uni<Void> allocate(Tx tx, List<PaymentData> payments) {
        List<UUID> invoiceIds = payments.stream()
                .map(PaymentData::invoiceId)
                .filter(Objects::nonNull)
                .toList();
        return invoices.lock(tx, payments.stream().map(PaymentData::customerId).toList(), invoiceIds)
                .call(current -> tx.ids(
                                "select id from allocation where id = any($1)",
                                payments.stream().map(PaymentData::id).toList())
                        .invoke(allocated -> payments.forEach(payment -> apply(tx, payment, current, allocated))))
                .replaceWithVoid();
    }

    private static void apply(Tx tx, PaymentData payment, Map<UUID, Invoice> current, Set<UUID> allocated) {
        Optional<Invoice> invoice = Optional.ofNullable(payment.invoiceId()).map(id -> Invoices.among(current, id));
        if (payment.hasFailed()) {
            invoice.filter(found -> found.status().isOpen())
                    .ifPresent(open -> tx.publish(InvoiceData.PAYMENT_FAILED, open.asEvent()));
        } else if (allocated.add(payment.id())) {
            AllocationRules.Outcome outcome = AllocationRules.allocate(payment, invoice, tx.today());
            tx.insert(Allocations.TABLE, outcome.allocation());
            Ledger.post(tx, outcome.entries());
            outcome.invoice()
                    .ifPresent(after -> current.put(after.id(), Invoices.store(tx, invoice.orElseThrow(), after)));
        }
    }
}
