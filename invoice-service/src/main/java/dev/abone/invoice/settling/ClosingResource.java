package dev.abone.invoice.settling;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Input;
import dev.abone.common.input.Limits;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceLookup;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.document.Movement;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/invoices")
@Tag(name = "Invoices")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ClosingResource {
    public record CloseInput(
            @Size(max = Limits.LINE) @Nullable String reason) implements Input {}

    private final Requests requests;
    private final InvoiceLookup lookup;
    private final Invoices invoices;

    ClosingResource(Requests requests, InvoiceLookup lookup, Invoices invoices) {
        this.requests = requests;
        this.lookup = lookup;
        this.invoices = invoices;
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel an open invoice", description = "What was paid of it goes to the customer's balance.")
    public Uni<Invoice> cancel(UUID id, CloseInput input) {
        return close(
                id,
                (invoice, today) -> Closing.cancel(Closing.requireOpen(invoice, "cancelled"), input.reason(), today));
    }

    @POST
    @Path("/{id}/write-off")
    @Operation(summary = "Write off an open invoice's balance as bad debt")
    public Uni<Invoice> writeOff(UUID id, CloseInput input) {
        return close(
                id,
                (invoice, today) ->
                        Closing.writeOff(Closing.requireOpen(invoice, "written off"), input.reason(), today));
    }

    private Uni<Invoice> close(UUID id, BiFunction<Invoice, LocalDate, Movement> rule) {
        return lookup.get(requests.caller(), id).chain(known -> requests.change(tx -> close(tx, known, rule)));
    }

    private Uni<Invoice> close(Tx tx, Invoice known, BiFunction<Invoice, LocalDate, Movement> rule) {
        return invoices.lock(tx, known).map(invoice -> Invoices.store(tx, invoice, rule.apply(invoice, tx.today())));
    }
}
