package dev.abone.invoice.issuing;

import dev.abone.common.db.Tx;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.job.Steps;
import dev.abone.invoice.company.CompanyResource;
import dev.abone.invoice.currency.Rates;
import dev.abone.invoice.customer.CreditBalances;
import dev.abone.invoice.customer.Customers;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceStatus;
import dev.abone.invoice.document.Movement;
import dev.abone.invoice.ledger.Ledger;
import dev.abone.invoice.tax.Taxes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** The steps that a bill from a subscription and a draft made by hand share. */
@Singleton
public class Issuer {
    private final Customers customers;

    Issuer(Customers customers) {
        this.customers = customers;
    }

    /** Locks the customers, and loads the rest in the same few queries for one invoice or a batch. */
    public Uni<Circumstances> circumstances(Tx tx, Collection<UUID> customerIds, Set<Currency> currencies) {
        return customers
                .lock(tx, customerIds)
                .chain(buyers -> Uni.combine()
                        .all()
                        .unis(
                                tx.only(CompanyResource.TABLE),
                                Taxes.load(tx, buyers.keySet()),
                                Rates.on(tx, tx.today(), currencies))
                        .with((company, taxes, rates) -> new Circumstances(company, buyers, taxes, rates, tx.today())));
    }

    /** Numbers and posts priced drafts, in their order. {@code store} writes each as a new row or over its draft. */
    public static Uni<List<Invoice>> issue(
            Tx tx, List<Invoice> drafts, Circumstances day, UnaryOperator<Invoice> store) {
        if (drafts.isEmpty()) {
            return Steps.of(List.of());
        }
        return Uni.combine()
                .all()
                .unis(
                        Ledger.creditBalances(tx, day.buyers().keySet()).map(CreditBalances::new),
                        DocumentNumbers.take(tx, DocumentNumbers.Series.INVOICES, drafts.size()))
                .with((balances, numbers) -> drafts.stream()
                        .map(draft -> post(tx, draft, numbers.next(), balances, day, store))
                        .toList());
    }

    private static Invoice post(
            Tx tx,
            Invoice draft,
            String number,
            CreditBalances balances,
            Circumstances day,
            UnaryOperator<Invoice> store) {
        Movement issued = Issuing.issue(draft, number, balances.of(draft.customerId(), draft.currency()), day);
        balances.follow(issued.entries());
        Ledger.post(tx, issued.entries());
        Invoice invoice = store.apply(issued.invoice());
        tx.publish(InvoiceData.ISSUED, invoice.asEvent());
        if (invoice.status() == InvoiceStatus.PAID) {
            tx.publish(InvoiceData.PAID, invoice.asEvent());
        }
        return invoice;
    }
}
