package dev.abone.payment.features.debt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.model.debt.Owing;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Peers;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is really owed. The invoice service is asked first and the payments here are read afterwards, under the
 * customer's lock, so a payment is counted once however late its event is.
 */
@Singleton
public class Debts {

    private final InvoiceClient invoiceService;
    private final LocalCustomerCopy customers;

    Debts(InvoiceClient invoiceService, LocalCustomerCopy customers) {
        this.invoiceService = invoiceService;
        this.customers = customers;
    }

    public Uni<Payable> payable(
            Caller caller, @Nullable UUID invoiceId, @Nullable UUID customerId, @Nullable Currency currency) {
        if (invoiceId != null) {
            return ofInvoice(caller, invoiceId, customerId, currency)
                    .call(payable -> customers.get(caller, payable.customerId()));
        }
        if (customerId == null) {
            throw Problem.invalid("invoice_id", "is required, or else customer_id");
        }
        return customers
                .get(caller, customerId)
                .map(customer ->
                        new Payable(customerId, requireNonNullElse(currency, customer.currency()), Optional.empty()));
    }

    /** For a transaction that may hold the customer's lock already. */
    public Uni<Payable> payable(Tx tx, UUID invoiceId, @Nullable UUID customerId) {
        return ofInvoice(tx.caller(), invoiceId, customerId, null);
    }

    private Uni<Payable> ofInvoice(
            Caller caller, UUID invoiceId, @Nullable UUID customerId, @Nullable Currency currency) {
        return Peers.ifFound(invoiceService.balance(invoiceId))
                .map(found -> found.filter(invoice -> caller.isStaff() || !invoice.is(InvoiceStatus.DRAFT)))
                .map(found -> towards(caller.own(found, "invoice", invoiceId), customerId, currency));
    }

    public Uni<InvoiceDebt> lock(Tx tx, Payable payable) {
        InvoiceDebt none =
                new InvoiceDebt(payable.customerId(), payable.currency(), Money.zero(payable.currency()), null);
        return customers
                .lock(tx, List.of(payable.customerId()))
                .chain(() -> lessPayments(tx, payable.invoice().stream().toList()))
                .map(debts -> debts.values().stream().findFirst().orElse(none));
    }

    /** The debts of those of the invoices that exist, with their customers locked. */
    public Uni<Map<UUID, InvoiceDebt>> lock(Tx tx, List<UUID> invoiceIds) {
        return balances(invoiceIds)
                .call(balances -> customers.hold(
                        tx, balances.stream().map(InvoiceBalance::customerId).toList()))
                .chain(balances -> lessPayments(tx, balances));
    }

    Uni<List<InvoiceBalance>> balances(List<UUID> invoiceIds) {
        return invoiceIds.isEmpty() ? Unis.of(List.of()) : invoiceService.balances(invoiceIds);
    }

    static Uni<Map<UUID, InvoiceDebt>> lessPayments(Sql sql, List<InvoiceBalance> balances) {
        List<UUID> ids = balances.stream().map(InvoiceBalance::id).toList();
        // Holds are read first: one that ends meanwhile has left its payment for the second query to see.
        return ChargeBlockers.on(sql, ids)
                .chain(holds -> sql.list(Payments.TABLE, "invoice_id = any($1) and status = 'succeeded'", ids)
                        .map(payments ->
                                payments.stream().collect(groupingBy(payment -> requireNonNull(payment.invoiceId()))))
                        .map(byInvoice -> balances.stream()
                                .map(invoice -> Owing.of(
                                        invoice,
                                        byInvoice.getOrDefault(invoice.id(), List.of()),
                                        holds.get(invoice.id())))
                                .toList())
                        .map(Identified::byId));
    }

    private static Payable towards(InvoiceBalance invoice, @Nullable UUID customerId, @Nullable Currency currency) {
        if (invoice.is(InvoiceStatus.DRAFT)) {
            throw Problem.conflict("wrong_status", "A draft cannot be paid. Issue it first.");
        }
        if (customerId != null && !customerId.equals(invoice.customerId())) {
            throw Problem.invalid("customer_id", "is not the invoice's customer");
        }
        if (currency != null && !currency.equals(invoice.currency())) {
            throw Problem.invalid("currency", "must be the invoice's, " + invoice.currency());
        }
        return new Payable(invoice.customerId(), invoice.currency(), Optional.of(invoice));
    }
}
