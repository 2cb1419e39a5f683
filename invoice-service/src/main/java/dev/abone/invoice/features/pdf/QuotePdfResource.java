package dev.abone.invoice.features.pdf;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.invoice.features.quote.QuoteActions;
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

@Path("/v1/quotes/{id}/pdf")
@Tag(name = "Quotes")
public class QuotePdfResource {
    private final Requests requests;
    private final QuoteActions quotes;
    private final Pdfs pdfs;

    QuotePdfResource(Requests requests, QuoteActions quotes, Pdfs pdfs) {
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
