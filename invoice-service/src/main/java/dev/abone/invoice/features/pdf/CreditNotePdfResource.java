package dev.abone.invoice.features.pdf;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.invoice.storage.CreditNotes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/credit-notes/{id}/pdf")
@Tag(name = "Credit notes")
public class CreditNotePdfResource {
    private final Requests requests;
    private final Database database;
    private final Pdfs pdfs;

    CreditNotePdfResource(Requests requests, Database database, Pdfs pdfs) {
        this.requests = requests;
        this.database = database;
        this.pdfs = pdfs;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "A credit note as PDF")
    @APIResponse(responseCode = "200", description = "The PDF.", content = @Content(mediaType = Pdfs.TYPE))
    public Uni<RestResponse<byte[]>> pdf(UUID id, @QueryParam("language") @Nullable Language language) {
        return database.getOwn(requests.caller(), CreditNotes.TABLE, id)
                .chain(note -> pdfs.answer(note.number(), note.customerId(), language, sheets -> sheets.of(note)));
    }
}
