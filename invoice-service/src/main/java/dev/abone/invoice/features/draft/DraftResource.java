package dev.abone.invoice.features.draft;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.invoice.storage.Quotes;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/invoices")
@Tag(name = "Invoices")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class DraftResource {
    private final Requests requests;
    private final LocalCustomerCopy customers;
    private final InvoiceActions invoices;
    private final Drafts drafts;

    DraftResource(Requests requests, LocalCustomerCopy customers, InvoiceActions invoices, Drafts drafts) {
        this.requests = requests;
        this.customers = customers;
        this.invoices = invoices;
        this.drafts = drafts;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Draft an invoice by hand")
    public Uni<Invoice> create(DraftInput input) {
        return customers
                .get(requests.caller(), input.customerId())
                .chain(customer -> requests.create(tx ->
                        drafts.create(tx, input, requireNonNullElse(input.currency(), customer.currency()), null)));
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Edit a draft")
    public Uni<Invoice> edit(UUID id, @Schema(implementation = DraftInput.class) Patch patch) {
        return invoices.change(
                id,
                (tx, draft) ->
                        drafts.edit(tx, draft, input -> patch.applyTo(input, draft.version(), DraftInput.class)));
    }

    @POST
    @Path("/{id}/lines")
    @Operation(summary = "Add a line to a draft")
    public Uni<Invoice> addLine(UUID id, LineInput line) {
        return invoices.change(id, (tx, draft) -> drafts.edit(tx, draft, input -> input.plus(line)));
    }

    @POST
    @Path("/{id}/lines/{number}/remove")
    @Operation(summary = "Remove a line from a draft", description = "The lines after it move up.")
    public Uni<Invoice> removeLine(UUID id, Integer number, NoOptions none) {
        return invoices.change(id, (tx, draft) -> drafts.edit(tx, draft, input -> input.without(number)));
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Delete a draft")
    public Uni<Void> delete(UUID id) {
        return invoices.change(
                id,
                (tx, draft) -> tx.delete(Invoices.TABLE, Drafts.requireDraft(draft, "deleted"), "invoice.deleted")
                        .call(() -> Quotes.release(tx, draft)));
    }

    @POST
    @Path("/{id}/issue")
    @Operation(summary = "Issue a draft", description = "It gets its number, and the customer's balance is applied.")
    public Uni<Invoice> issue(UUID id, NoOptions none) {
        return invoices.change(id, drafts::issue);
    }

    @POST
    @Path("/{id}/duplicate")
    @ResponseStatus(201)
    @Operation(summary = "Make a new draft with an invoice's lines")
    public Uni<Invoice> duplicate(UUID id, NoOptions none) {
        return invoices.create(
                id, (tx, invoice) -> drafts.create(tx, DraftInput.copyOf(invoice), invoice.currency(), null));
    }
}
