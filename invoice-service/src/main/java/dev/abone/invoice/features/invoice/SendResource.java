package dev.abone.invoice.features.invoice;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.input.NoOptions;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/invoices/{id}/send")
@Tag(name = "Invoices")
public class SendResource {
    private final InvoiceActions invoices;

    SendResource(InvoiceActions invoices) {
        this.invoices = invoices;
    }

    @POST
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Mail an invoice to its customer again",
            description = "It is mailed by itself when it is issued.")
    public Uni<Invoice> send(UUID id, NoOptions none) {
        return invoices.change(
                id,
                (tx, invoice) -> tx.get(CustomerCopy.TABLE, invoice.customerId())
                        .map(customer -> {
                            if (invoice.status() == InvoiceStatus.DRAFT
                                    || invoice.status() == InvoiceStatus.CANCELLED) {
                                throw invoice.refusal("sent");
                            }
                            if (customer.email() == null) {
                                throw Problem.conflict("no_email", "The customer has no e-mail address.");
                            }
                            tx.publish(InvoiceData.SEND_REQUESTED, invoice.asEvent());
                            return invoice;
                        }));
    }
}
