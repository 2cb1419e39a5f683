package dev.abone.invoice.features.invoice;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.invoice.features.issuing.IssueBills;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Database;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** Finds an invoice. One that a subscription has asked for, but whose event is still on its way, is issued on the spot. */
@Singleton
public class InvoiceLookup {
    private final Database database;
    private final SubscriptionClient subscriptionService;
    private final LocalCustomerCopy customers;
    private final IssueBills issue;

    InvoiceLookup(
            Database database, SubscriptionClient subscriptionService, LocalCustomerCopy customers, IssueBills issue) {
        this.database = database;
        this.subscriptionService = subscriptionService;
        this.customers = customers;
        this.issue = issue;
    }

    public Uni<Invoice> get(Caller caller, UUID id) {
        return database.find(Invoices.TABLE, id)
                .chain(found -> found.isPresent()
                        ? Unis.of(found)
                        : issueIfAskedFor(id).chain(() -> database.find(Invoices.TABLE, id)))
                .map(found -> caller.own(found.filter(invoice -> invoice.isVisibleTo(caller)), "invoice", id));
    }

    /** With what its subscription asked for before it, which it may give days of back, or replace. */
    private Uni<Void> issueIfAskedFor(UUID id) {
        return subscriptionService.ordersUpTo(id).chain(orders -> orders.isEmpty() ? Unis.done() : issueNow(orders));
    }

    private Uni<Void> issueNow(List<BillOrder> orders) {
        Supplier<Problem> notYet =
                () -> Problem.unavailable("The period's earlier invoice is still being cancelled. Try again.");
        return customers
                .get(Caller.SYSTEM, orders.get(0).bill().customerId())
                .chain(() -> Constraints.refusing(
                        "one_live_invoice_per_period", notYet, database.transaction(tx -> issue.carryOut(tx, orders))));
    }
}
