package dev.abone.invoice.features.quote;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.quote.Quote;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.invoice.storage.Quotes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/quotes")
@Tag(name = "Quotes")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class QuoteResource {
    public record Signature(
            @Schema(description = "The signer's name, typed.") @NotBlank @Size(max = Limits.NAME)
            String signature) implements Input {}

    public record Refusal(@Size(max = Limits.LINE) @Nullable String reason) implements Input {}

    public record Conversion(
            @Schema(description = "Issues the invoice at once, and leaves no draft.")
            boolean issue) implements Input {}

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;
    private final QuoteActions quotes;

    QuoteResource(Requests requests, Database database, LocalCustomerCopy customers, QuoteActions quotes) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
        this.quotes = quotes;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Draft a quote")
    public Uni<Quote> create(QuoteInput input) {
        return customers
                .get(requests.caller(), input.customerId())
                .chain(() -> requests.create(tx -> quotes.create(tx, input)));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "List quotes")
    public Uni<Page<Quote>> list(
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("status") Quote.@Nullable Status status,
            @BeanParam PageRequest request) {
        Caller caller = requests.caller();
        Filter filter = Filter.ownedBy(caller)
                .equal("customer_id", customerId)
                .equal("status", status)
                .where(caller.isStaff() ? "true" : "status <> 'draft'");
        return database.page(Quotes.TABLE, filter, request).map(page -> page.map(quote -> quote.shownTo(caller)));
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Read a quote", description = "The customer's first look marks it viewed.")
    public Uni<Quote> read(UUID id) {
        return quotes.read(requests.caller(), id);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Edit a draft quote")
    public Uni<Quote> edit(UUID id, @Schema(implementation = QuoteInput.class) Patch patch) {
        return requests.change(tx -> quotes.edit(tx, id, patch));
    }

    @POST
    @Path("/{id}/send")
    @Operation(summary = "Put a quote before the customer")
    public Uni<Quote> send(UUID id, NoOptions none) {
        return requests.change(tx -> Quotes.change(tx, id, quote -> quote.sent(tx.today(), tx.now())));
    }

    @POST
    @Path("/{id}/accept")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Accept a quote")
    public Uni<Quote> accept(UUID id, Signature input) {
        return requests.change(tx -> Quotes.change(
                tx,
                id,
                quote -> quote.accepted(
                        new Quote.Acceptance(
                                input.signature().strip(), tx.now(), tx.caller().name()),
                        tx.today())));
    }

    @POST
    @Path("/{id}/decline")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Decline a quote")
    public Uni<Quote> decline(UUID id, Refusal input) {
        return requests.change(tx -> Quotes.change(tx, id, quote -> quote.declined(input.reason(), tx.today())));
    }

    @POST
    @Path("/{id}/duplicate")
    @ResponseStatus(201)
    @Operation(summary = "Make a new draft with a quote's content")
    public Uni<Quote> duplicate(UUID id, NoOptions none) {
        return requests.create(tx ->
                tx.get(Quotes.TABLE, id).chain(quote -> quotes.create(tx, QuoteInput.of(quote, null))));
    }

    @POST
    @Path("/{id}/convert")
    @ResponseStatus(201)
    @Operation(summary = "Make the invoice for an accepted quote")
    public Uni<Invoice> convert(UUID id, Conversion input) {
        return requests.create(tx -> quotes.convert(tx, id, input.issue()));
    }
}
