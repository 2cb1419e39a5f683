package dev.abone.invoice.features.ubl;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.features.invoice.InvoiceLookup;
import dev.abone.invoice.rules.ubl.UblWriter;
import dev.abone.runtime.http.Requests;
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

@Path("/v1/invoices/{id}/ubl")
@Tag(name = "Fiscal documents")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class InvoiceUblResource {
    private final Requests requests;
    private final InvoiceLookup lookup;
    private final UblFiles ubls;

    InvoiceUblResource(Requests requests, InvoiceLookup lookup, UblFiles ubls) {
        this.requests = requests;
        this.lookup = lookup;
        this.ubls = ubls;
    }

    @GET
    @Operation(summary = "An invoice as UBL-TR 1.2, for an integrator to sign")
    @APIResponse(responseCode = "200", description = "The document.", content = @Content(mediaType = UblFiles.TYPE))
    public Uni<RestResponse<byte[]>> sale(UUID id, @BeanParam UblQuery query) {
        return lookup.get(requests.caller(), id).chain(invoice -> ubls.answer(invoice, query, UblWriter::sale));
    }
}
