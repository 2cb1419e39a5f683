package dev.abone.invoice.features.fiscal;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Takes the fiscal document that staff give while they record a payment. */
@Internal
@PermitAll
@Path("/internal/fiscal-documents")
public class InternalFiscalResource {
    private final Database database;
    private final Invoices invoices;

    InternalFiscalResource(Database database, Invoices invoices) {
        this.database = database;
        this.invoices = invoices;
    }

    @POST
    public Uni<FiscalDocument> enter(FiscalDocumentInput.Order order) {
        return database.transaction(
                order.caller(),
                tx -> tx.get(Invoices.TABLE, order.invoiceId())
                        .chain(known -> invoices.lock(tx, known))
                        .chain(invoice -> FiscalDocuments.enter(tx, invoice, order.document()))
                        .map(invoice -> requireNonNull(invoice.fiscalDocument())));
    }
}
