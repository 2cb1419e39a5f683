package dev.abone.invoice.settling;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.event.PaymentData;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.ledger.Ledger;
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
public class AllocatePayments implements Handler<PaymentData> {
    public static final Table<Allocation> TABLE = Table.of("allocation", Allocation.class);

    private final Invoices invoices;

    AllocatePayments(Invoices invoices) {
        this.invoices = invoices;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.RECORDED, PaymentData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        return allocate(tx, events.stream().map(CloudEvent::data).toList());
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
        if (payment.status().equals("failed")) {
            invoice.filter(found -> found.status().isOpen())
                    .ifPresent(open -> tx.publish(InvoiceData.PAYMENT_FAILED, open.asEvent()));
        } else if (allocated.add(payment.id())) {
            Allocating.Outcome outcome = Allocating.allocate(payment, invoice, tx.today());
            tx.insert(TABLE, outcome.allocation());
            Ledger.post(tx, outcome.entries());
            outcome.invoice()
                    .ifPresent(after -> current.put(after.id(), Invoices.store(tx, invoice.orElseThrow(), after)));
        }
    }
}
