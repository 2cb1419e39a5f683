package dev.abone.invoice.features.creditnote;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.features.refund.Refunds;
import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.CreditNote;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/invoices")
@Tag(name = "Credit notes")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class InvoiceCreditResource {
    private final InvoiceActions invoices;

    private final Refunds refunds;

    InvoiceCreditResource(InvoiceActions invoices, Refunds refunds) {
        this.refunds = refunds;
        this.invoices = invoices;
    }

    @POST
    @Path("/{id}/credit-notes")
    @ResponseStatus(201)
    @Operation(summary = "Credit an invoice, whole or in part", description = "It first comes off what is still owed.")
    public Uni<CreditNote> credit(UUID id, CreditInput input) {
        return invoices.create(id, (tx, invoice) -> refunds.credit(tx, invoice, input));
    }
}
