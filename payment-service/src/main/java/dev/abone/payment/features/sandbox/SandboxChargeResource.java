package dev.abone.payment.features.sandbox;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.payment.adapter.sandbox.SandboxCharge;
import dev.abone.payment.adapter.sandbox.SandboxProvider;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sandbox/charges")
@Tag(name = "Sandbox")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class SandboxChargeResource {
    public record MoneyTaken(
            UUID id, UUID paymentId, @Nullable UUID invoiceId, Currency currency, Money amount, LocalDate date) {}

    private final Database database;

    SandboxChargeResource(Database database) {
        this.database = database;
    }

    @GET
    @Operation(summary = "The sandbox provider's own record of money taken")
    public Uni<Page<MoneyTaken>> list(
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @QueryParam("refunds") @Parameter(description = "Lists the money given back instead.") @Nullable
                    Boolean refunds,
            @BeanParam PageRequest request) {
        return database.page(
                        SandboxProvider.CHARGES,
                        new Filter()
                                .equal(
                                        "result",
                                        Boolean.TRUE.equals(refunds)
                                                ? SandboxCharge.Result.REFUNDED
                                                : SandboxCharge.Result.TAKEN)
                                .equal("invoice_id", invoiceId),
                        request)
                .map(page -> page.map(
                        c -> new MoneyTaken(c.id(), c.reference(), c.invoiceId(), c.currency(), c.amount(), c.date())));
    }
}
