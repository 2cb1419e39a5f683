package dev.abone.invoice.settling;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillDropped;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceStatus;
import dev.abone.invoice.document.Invoices;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class DroppedBillHandler implements Handler<BillDropped> {
    private final Invoices invoices;

    DroppedBillHandler(Invoices invoices) {
        this.invoices = invoices;
    }

    @Override
    public List<EventType<BillDropped>> types() {
        return List.of(BillDropped.WITHDRAWN, BillDropped.FORGIVEN);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillDropped>> events) {
        List<BillDropped> bills = events.stream().map(CloudEvent::data).toList();
        return invoices.lock(
                        tx,
                        bills.stream().map(BillDropped::customerId).toList(),
                        bills.stream().map(BillDropped::invoiceId).toList())
                .invoke(current -> events.forEach(event -> current.put(
                        event.data().invoiceId(),
                        drop(tx, event, Invoices.among(current, event.data().invoiceId())))))
                .replaceWithVoid();
    }

    /** A withdrawn invoice is cancelled even if a payment got there first: its period is not served, so the money is credit. */
    private static Invoice drop(Tx tx, CloudEvent<BillDropped> event, Invoice invoice) {
        String reason = event.data().reason();
        if (event.is(BillDropped.WITHDRAWN)) {
            return invoice.status() == InvoiceStatus.CANCELLED
                    ? invoice
                    : Invoices.store(tx, invoice, Closing.cancel(invoice, reason, tx.today()));
        }
        return invoice.status().isOpen()
                ? Invoices.store(tx, invoice, Closing.writeOff(invoice, reason, tx.today()))
                : invoice;
    }
}
