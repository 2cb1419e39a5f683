package dev.abone.invoice.features.closing;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Ledger;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/invoices")
@Tag(name = "Invoices")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ClosingResource {
    public record CloseInput(
            @Size(max = Limits.LINE) @Nullable String reason) implements Input {}

    public record BalanceInput(
            @Schema(description = "As much as there is and is owed, by default.") @Positive @Nullable
            BigDecimal amount) implements Input {}

    private final InvoiceActions invoices;

    private final Bookkeeper bookkeeper;

    ClosingResource(InvoiceActions invoices, Bookkeeper bookkeeper) {
        this.bookkeeper = bookkeeper;
        this.invoices = invoices;
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(
            summary = "Cancel an open invoice",
            description =
                    "What was paid of it goes to the customer's balance. Its unpaid late fees are cancelled too, and its coupon can be used again.")
    public Uni<Invoice> cancel(UUID id, CloseInput input) {
        return move(id, (books, invoice) -> CancelAndWriteOffRules.cancel(books, invoice, input.reason()));
    }

    @POST
    @Path("/{id}/write-off")
    @Operation(summary = "Write off an open invoice's balance as bad debt")
    public Uni<Invoice> writeOff(UUID id, CloseInput input) {
        return move(id, (books, invoice) -> CancelAndWriteOffRules.writeOff(books, invoice, input.reason()));
    }

    @POST
    @Path("/{id}/collections")
    @Operation(
            summary = "Hand an open invoice to collections",
            description = "It stays owed and payable, and dunning leaves it alone.")
    public Uni<Invoice> toCollections(UUID id, CloseInput input) {
        return move(
                id,
                (books, invoice) -> books.move(ClosingRules.toCollections(
                        ClosingRules.requireOpen(invoice, "sent to collections"), input.reason())));
    }

    @POST
    @Path("/{id}/apply-balance")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Pay an open invoice from the customer's balance")
    public Uni<Invoice> applyBalance(UUID id, BalanceInput input) {
        return invoices.change(
                id,
                (tx, invoice) -> Ledger.creditBalance(tx, invoice.customerId(), invoice.currency())
                        .map(credit -> AllocationRules.applyBalance(
                                ClosingRules.requireOpen(invoice, "paid"), credit, input.amount(), tx.today()))
                        .map(movement -> Invoices.store(tx, invoice, movement).shownTo(tx.caller())));
    }

    private Uni<Invoice> move(UUID id, BiFunction<Books, Invoice, Invoice> rule) {
        return invoices.change(
                id,
                (tx, invoice) ->
                        bookkeeper.apply(tx, BookScope.around(List.of(invoice)), books -> rule.apply(books, invoice)));
    }
}
