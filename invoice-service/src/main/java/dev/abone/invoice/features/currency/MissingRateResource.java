package dev.abone.invoice.features.currency;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNull;

import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Rates;
import dev.abone.runtime.input.NoOptions;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/invoices")
@Tag(name = "Currencies")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class MissingRateResource {
    private final InvoiceActions invoices;

    MissingRateResource(InvoiceActions invoices) {
        this.invoices = invoices;
    }

    @POST
    @Path("/{id}/exchange-rate")
    @Operation(
            summary = "Give an invoice that was issued without a rate that of its issue date",
            description = "Enter or fetch the rate first.")
    public Uni<Invoice> fill(UUID id, NoOptions none) {
        return invoices.change(id, (tx, invoice) -> {
            if (!invoice.rateMissing()) {
                throw Problem.conflict("rate_frozen", "The invoice is a draft, or has its rate already.");
            }
            return Rates.on(tx, requireNonNull(invoice.issueDate()), Set.of(invoice.currency()))
                    .map(rates -> Optional.ofNullable(rates.get(invoice.currency()))
                            .orElseThrow(() -> Problem.conflict(
                                    "rate_missing",
                                    "There is no rate for " + invoice.currency() + " on " + invoice.issueDate() + ".")))
                    .map(rate -> Invoices.store(
                            tx,
                            invoice,
                            invoice.with()
                                    .baseCurrency(rate.baseCurrency())
                                    .exchangeRate(rate.rate())
                                    .exchangeRateDate(rate.date())
                                    .build()));
        });
    }
}
