package dev.abone.invoice.features.fiscal;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.FiscalData;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** Records an invoice's fiscal document. The caller holds the customer's lock. */
public final class FiscalDocuments {
    private FiscalDocuments() {}

    /** The same document again changes nothing, so a payment that names it can be repeated. */
    static Uni<Invoice> enter(Tx tx, Invoice invoice, FiscalDocumentInput input) {
        FiscalDocument document = input.toDocument(tx.today());
        FiscalDocument present = invoice.fiscalDocument();
        if (present != null && present.number().equals(document.number()) && present.type() == document.type()) {
            return Unis.of(invoice);
        }
        return FiscalRequests.giveWay(tx, requireUndocumented(invoice).id()).chain(() -> record(tx, invoice, document));
    }

    public static Invoice requireUndocumented(Invoice invoice) {
        if (invoice.status() == InvoiceStatus.DRAFT || invoice.status() == InvoiceStatus.CANCELLED) {
            throw invoice.refusal("given a fiscal document");
        }
        if (invoice.fiscalDocument() != null) {
            throw Problem.conflict(
                    "invoice_fiscalised",
                    "The invoice has the fiscal document "
                            + invoice.fiscalDocument().number() + " already.");
        }
        return invoice;
    }

    public static Uni<Invoice> record(Tx tx, Invoice invoice, FiscalDocument document) {
        Invoice stored = store(tx, invoice, invoice.withFiscalDocument(document), FiscalData.FISCALISED);
        Supplier<Problem> taken = () -> Problem.conflict(
                "fiscal_number_taken", "Another invoice has the fiscal document " + document.number() + ".");
        return Constraints.refusing("fiscal_number", taken, tx.flush()).replaceWith(stored);
    }

    static Invoice store(Tx tx, Invoice before, Invoice changed, EventType<FiscalData> event) {
        Invoice i = tx.change(Invoices.TABLE, before, changed, event.name());
        tx.publish(
                event,
                new FiscalData(
                        i.id(),
                        i.customerId(),
                        i.version(),
                        requireNonNull(i.number()),
                        requireNonNull(i.issueDate()),
                        i.paidOn(),
                        i.currency(),
                        i.total(),
                        i.fiscalDocument()));
        return i;
    }
}
