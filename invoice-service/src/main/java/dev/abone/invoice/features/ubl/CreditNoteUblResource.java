package dev.abone.invoice.features.ubl;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.storage.CreditNotes;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Database;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/credit-notes/{id}/ubl")
@Tag(name = "Fiscal documents")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class CreditNoteUblResource {
    private final Database database;
    private final UblFiles ubls;

    CreditNoteUblResource(Database database, UblFiles ubls) {
        this.database = database;
        this.ubls = ubls;
    }

    @GET
    @Operation(summary = "A credit note as a UBL-TR 1.2 return, for an integrator to sign")
    @APIResponse(responseCode = "200", description = "The document.", content = @Content(mediaType = UblFiles.TYPE))
    public Uni<RestResponse<byte[]>> returned(UUID id, @BeanParam UblQuery query) {
        return database.get(CreditNotes.TABLE, id).chain(note -> {
            if (note.invoiceId() == null) {
                throw Problem.conflict(
                        "no_invoice", "A return must refer to an invoice, and this credit note names none.");
            }
            return database.get(Invoices.TABLE, note.invoiceId())
                    .chain(invoice -> ubls.answer(invoice, query, ubl -> ubl.returnOf(note)));
        });
    }
}
