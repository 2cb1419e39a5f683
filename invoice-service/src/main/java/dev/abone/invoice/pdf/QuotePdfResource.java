package dev.abone.invoice.pdf;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.CUSTOMER;

import dev.abone.common.http.Requests;
import dev.abone.common.text.Language;
import dev.abone.invoice.quote.Quotes;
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

@Path("/v1/quotes/{id}/pdf")
@Tag(name = "Quotes")
public class QuotePdfResource {
    private final Requests requests;
    private final Quotes quotes;
    private final Pdfs pdfs;

    QuotePdfResource(Requests requests, Quotes quotes, Pdfs pdfs) {
        this.requests = requests;
        this.quotes = quotes;
        this.pdfs = pdfs;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "A quote as PDF")
    @APIResponse(responseCode = "200", description = "The PDF.", content = @Content(mediaType = Pdfs.TYPE))
    public Uni<RestResponse<byte[]>> pdf(UUID id, @QueryParam("language") @Nullable Language language) {
        return quotes.read(requests.caller(), id)
                .chain(quote -> pdfs.answer(quote.number(), quote.customerId(), language, sheets -> sheets.of(quote)));
    }
}
