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

@Singleton
class PaymentHandler implements Handler<PaymentData> {
    static final Table<Allocation> ALLOCATIONS = Table.of("allocation", Allocation.class);

    private final Invoices invoices;

    PaymentHandler(Invoices invoices) {
        this.invoices = invoices;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.RECORDED, PaymentData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        List<PaymentData> payments = events.stream().map(CloudEvent::data).toList();
        List<UUID> invoiceIds = payments.stream()
                .map(PaymentData::invoiceId)
                .filter(Objects::nonNull)
                .toList();
        List<UUID> paymentIds = payments.stream().map(PaymentData::id).toList();
        return invoices.lock(tx, payments.stream().map(PaymentData::customerId).toList(), invoiceIds)
                .call(current -> tx.ids("select id from allocation where id = any($1)", paymentIds)
                        .invoke(allocated -> events.forEach(event -> apply(tx, event, current, allocated))))
                .replaceWithVoid();
    }

    private static void apply(Tx tx, CloudEvent<PaymentData> event, Map<UUID, Invoice> current, Set<UUID> allocated) {
        PaymentData payment = event.data();
        Optional<Invoice> invoice = Optional.ofNullable(payment.invoiceId()).map(id -> Invoices.among(current, id));
        if (event.is(PaymentData.FAILED)) {
            invoice.filter(found -> found.status().isOpen())
                    .ifPresent(open -> tx.publish(InvoiceData.PAYMENT_FAILED, open.asEvent()));
        } else if (allocated.add(payment.id())) {
            Allocating.Outcome outcome = Allocating.allocate(payment, invoice, tx.today());
            tx.insert(ALLOCATIONS, outcome.allocation());
            Ledger.post(tx, outcome.entries());
            outcome.invoice()
                    .ifPresent(after -> current.put(after.id(), Invoices.store(tx, invoice.orElseThrow(), after)));
        }
    }
}
