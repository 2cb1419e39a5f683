package dev.abone.payment.features.receipt;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.payment.features.debt.Debts;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Upload;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/invoices/{id}/receipts")
@Tag(name = "Transfer receipts")
public class InvoiceReceiptResource {
    private final Requests requests;
    private final Debts debts;
    private final Receipts receipts;

    InvoiceReceiptResource(Requests requests, Debts debts, Receipts receipts) {
        this.requests = requests;
        this.debts = debts;
        this.receipts = receipts;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(
            summary = "Send a transfer's receipt",
            description =
                    "The body is {\"url\": ..., \"note\": ...}, or a PDF or picture of up to 10 MiB, as it is or in a multipart form. Until it is reviewed, dunning waits.")
    public Uni<Receipt> submit(UUID id, Upload body) {
        return debts.payable(requests.caller(), id, null, null)
                .chain(payable -> requests.create(tx -> receipts.submit(tx, payable, body)));
    }
}
