package dev.abone.invoice.issuing;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.CustomerData;
import dev.abone.common.event.EventType;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.customer.CreditBalances;
import dev.abone.invoice.customer.Customers;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceStatus;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.document.Movement;
import dev.abone.invoice.document.Party;
import dev.abone.invoice.ledger.Ledger;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Issues one invoice for each bill that has none yet. */
@Singleton
public class IssueBills implements Handler<BillData> {
    private final Customers customers;
    private final DocumentNumbers numbers;

    IssueBills(Customers customers, DocumentNumbers numbers) {
        this.customers = customers;
        this.numbers = numbers;
    }

    @Override
    public List<EventType<BillData>> types() {
        return List.of(BillData.PERIOD_DUE, BillData.CHARGE_DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillData>> events) {
        return issue(tx, events.stream().map(CloudEvent::data).toList());
    }

    public Uni<Void> issue(Tx tx, List<BillData> bills) {
        return customers
                .lock(tx, bills.stream().map(BillData::customerId).toList())
                .chain(buyers -> withoutInvoice(tx, bills).chain(fresh -> issue(tx, fresh, buyers)));
    }

    private static Uni<List<BillData>> withoutInvoice(Tx tx, List<BillData> bills) {
        return tx.ids(
                        "select id from invoice where id = any($1)",
                        bills.stream().map(BillData::invoiceId).toList())
                .map(issued -> bills.stream()
                        .filter(bill -> issued.add(bill.invoiceId()))
                        .toList());
    }

    private Uni<Void> issue(Tx tx, List<BillData> bills, Map<UUID, CustomerData> buyers) {
        if (bills.isEmpty()) {
            return Steps.done();
        }
        return Uni.combine()
                .all()
                .unis(
                        Ledger.creditBalances(tx, buyers.keySet()).map(CreditBalances::new),
                        numbers.take(tx, "INV", bills.size()))
                .asTuple()
                .invoke(loaded -> bills.forEach(bill -> store(
                        tx,
                        bill,
                        requireNonNull(buyers.get(bill.customerId())),
                        loaded.getItem1(),
                        loaded.getItem2().next())))
                .replaceWithVoid();
    }

    private static void store(Tx tx, BillData bill, CustomerData buyer, CreditBalances balances, String number) {
        Movement issued = Issuing.issue(
                bill, Party.of(buyer), number, balances.of(buyer.id(), bill.currency()), tx.today(), tx.now());
        balances.follow(issued.entries());
        Ledger.post(tx, issued.entries());
        Invoice invoice = tx.create(Invoices.TABLE, issued.invoice(), InvoiceData.ISSUED.name());
        tx.publish(InvoiceData.ISSUED, invoice.asEvent());
        if (invoice.status() == InvoiceStatus.PAID) {
            tx.publish(InvoiceData.PAID, invoice.asEvent());
        }
    }
}
