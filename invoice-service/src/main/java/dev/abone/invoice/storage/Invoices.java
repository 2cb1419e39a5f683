package dev.abone.invoice.storage;

import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.event.NewInvoiceData;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@Singleton
public class Invoices {
    public static final Table<Invoice> TABLE = Table.of("invoice", Invoice.class, "lines", "seller", "buyer");

    private final LocalCustomerCopy customers;

    Invoices(LocalCustomerCopy customers) {
        this.customers = customers;
    }

    /** Locks the customers, then reads those of the invoices that exist. */
    public Uni<Map<UUID, Invoice>> lock(Tx tx, Collection<UUID> customerIds, Collection<UUID> invoiceIds) {
        return customers.hold(tx, customerIds).chain(() -> tx.byIds(TABLE, invoiceIds));
    }

    public Uni<Invoice> lock(Tx tx, Invoice known) {
        return customers.hold(tx, List.of(known.customerId())).chain(() -> tx.get(TABLE, known.id()));
    }

    public static Invoice create(Tx tx, Invoice invoice, String action) {
        tx.publish(
                NewInvoiceData.CREATED,
                new NewInvoiceData(
                        invoice.id(),
                        invoice.customerId(),
                        invoice.version(),
                        invoice.status().code(),
                        invoice.kind(),
                        invoice.subscriptionId(),
                        invoice.currency(),
                        invoice.total()));
        return tx.create(TABLE, invoice, action);
    }

    public static Invoice among(Map<UUID, Invoice> invoices, UUID id) {
        return Optional.ofNullable(invoices.get(id)).orElseThrow(() -> Problem.notFound("invoice", id));
    }

    public static Invoice store(Tx tx, Invoice before, Movement movement) {
        Ledger.post(tx, movement.entries());
        return store(tx, before, movement.invoice());
    }

    /** Stores a change, and announces it by the status that it leads to. */
    public static Invoice store(Tx tx, Invoice before, Invoice changed) {
        if (changed.equals(before)) {
            return before;
        }
        EventType<InvoiceData> event = eventFor(before.status(), changed.status());
        Invoice after = tx.change(TABLE, before, changed, event.name());
        // Those who follow what is owed skip invoice.overdue, which says only that time has passed.
        if (event.equals(InvoiceData.OVERDUE) && !after.balance().equals(before.balance())) {
            tx.publish(InvoiceData.UPDATED, after.asEvent());
        }
        tx.publish(event, after.asEvent());
        return after;
    }

    private static EventType<InvoiceData> eventFor(InvoiceStatus before, InvoiceStatus after) {
        if (before == after) {
            return InvoiceData.UPDATED;
        }
        return switch (after) {
            case PAID -> InvoiceData.PAID;
            case OVERDUE -> InvoiceData.OVERDUE;
            case CANCELLED -> InvoiceData.CANCELLED;
            case REFUNDED -> InvoiceData.REFUNDED;
            case WRITTEN_OFF -> InvoiceData.WRITTEN_OFF;
            default -> InvoiceData.UPDATED;
        };
    }
}
