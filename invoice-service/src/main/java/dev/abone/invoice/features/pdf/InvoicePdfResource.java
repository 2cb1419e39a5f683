package dev.abone.invoice.features.pdf;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.features.invoice.InvoiceLookup;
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

@Path("/v1/invoices/{id}/pdf")
@Tag(name = "Invoices")
public class InvoicePdfResource {
    private final Requests requests;
    private final Database database;
    private final InvoiceLookup lookup;
    private final Pdfs pdfs;

    InvoicePdfResource(Requests requests, Database database, InvoiceLookup lookup, Pdfs pdfs) {
        this.requests = requests;
        this.database = database;
        this.lookup = lookup;
        this.pdfs = pdfs;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "An invoice as PDF")
    @APIResponse(responseCode = "200", description = "The PDF.", content = @Content(mediaType = Pdfs.TYPE))
    public Uni<RestResponse<byte[]>> pdf(UUID id, @QueryParam("language") @Nullable Language language) {
        return lookup.get(requests.caller(), id)
                .chain(invoice -> BankAccountCopy.of(database, invoice.buyer().country())
                        .chain(accounts -> pdfs.answer(
                                requireNonNullElse(invoice.number(), "draft"),
                                invoice.customerId(),
                                language,
                                sheets -> sheets.of(invoice, accounts))));
    }
}
