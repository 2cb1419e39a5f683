package dev.abone.invoice.features.fiscal;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/invoices/{id}/fiscal-document")
@Tag(name = "Fiscal documents")
public class FiscalDocumentResource {
    private static final String PDF = "application/pdf";

    private final Requests requests;
    private final Database database;
    private final InvoiceActions invoices;

    FiscalDocumentResource(Requests requests, Database database, InvoiceActions invoices) {
        this.requests = requests;
        this.database = database;
        this.invoices = invoices;
    }

    @POST
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Record the e-Fatura or e-Arşiv document that was made for an invoice")
    public Uni<Invoice> enter(UUID id, FiscalDocumentInput input) {
        return invoices.change(id, (tx, invoice) -> FiscalDocuments.enter(tx, invoice, input));
    }

    @POST
    @Path("/correct")
    @RolesAllowed(ADMIN)
    @Operation(
            summary = "Correct a fiscal document that was mistyped",
            description = "Only one that was entered by hand. The invoice and its payments stay as they are.")
    public Uni<Invoice> correct(UUID id, FiscalDocumentInput input) {
        return invoices.change(id, (tx, invoice) -> {
            if (invoice.fiscalDocument() == null || invoice.fiscalDocument().provider() != null) {
                throw Problem.conflict(
                        "not_entered_by_hand", "The invoice has no fiscal document that was entered by hand.");
            }
            return FiscalDocuments.record(tx, invoice, input.toDocument(tx.today()));
        });
    }

    @GET
    @Path("/pdf")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "The fiscal document as its provider printed it")
    @APIResponse(responseCode = "200", description = "The PDF.", content = @Content(mediaType = PDF))
    public Uni<RestResponse<byte[]>> pdf(UUID id) {
        return database.getOwn(requests.caller(), Invoices.TABLE, id)
                .chain(invoice -> database.rows("select content from fiscal_pdf where id = $1", id)
                        .map(rows -> {
                            if (rows.size() == 0) {
                                throw Problem.notFound("PDF of a fiscal document for the invoice", id);
                            }
                            return RestResponse.ResponseBuilder.ok(
                                            rows.iterator().next().getBuffer(0).getBytes(), PDF)
                                    .header(
                                            HttpHeaders.CONTENT_DISPOSITION,
                                            "inline; filename=\"" + invoice.number() + "-fiscal.pdf\"")
                                    .build();
                        }));
    }
}
