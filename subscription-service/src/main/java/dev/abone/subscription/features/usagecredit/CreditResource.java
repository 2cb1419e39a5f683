package dev.abone.subscription.features.usagecredit;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.input.Input;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.usagecredit.CreditMovement;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.UsageCreditLedger;
import dev.abone.subscription.storage.UsageCreditPurchases;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/customers")
@Tag(name = "Credits")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
public class CreditResource {
    public record CreditOrder(
            @NotNull UUID creditPackId,

            @Schema(description = "A saved card to charge at once.") @Nullable
            UUID paymentMethodId)
            implements Input {}

    public record CreditOrderView(UUID invoiceId, UUID creditPackId, long credits) {}

    public record CreditAdjustment(
            @NotNull @Min(-Limits.UNITS) @Max(Limits.UNITS) Long quantity,
            @NotBlank @Size(max = Limits.LINE) String reason)
            implements Input {}

    private final Requests requests;
    private final Database database;
    private final PaymentMethodCopy methods;

    CreditResource(Requests requests, Database database, PaymentMethodCopy methods) {
        this.requests = requests;
        this.database = database;
        this.methods = methods;
    }

    @POST
    @Path("/{id}/credit-purchases")
    @ResponseStatus(201)
    @Operation(summary = "Buy a credit pack", description = "The credits are granted when the invoice is paid.")
    public Uni<CreditOrderView> buy(UUID id, CreditOrder order) {
        return methods.named(requests.caller(), order.paymentMethodId())
                .chain(card -> requests.create(tx -> UsageCreditPurchases.order(tx, id, order.creditPackId(), card)
                        .map(purchase ->
                                new CreditOrderView(purchase.id(), purchase.creditPackId(), purchase.credits()))));
    }

    @GET
    @Path("/{id}/credits")
    @Operation(summary = "List a customer's credit movements, each with the balance after it")
    public Uni<Page<CreditMovement>> list(UUID id, @BeanParam PageRequest page) {
        return database.getOwn(requests.caller(), Customers.TABLE, id)
                .chain(() -> database.page(UsageCreditLedger.TABLE, new Filter().equal("customer_id", id), page));
    }

    @POST
    @Path("/{id}/credits")
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Give or take credits by hand", description = "The customer sees the reason.")
    public Uni<CreditMovement> adjust(UUID id, CreditAdjustment input) {
        return requests.create(tx -> tx.lock(Customers.TABLE, id)
                .chain(() -> UsageCreditLedger.move(
                        tx, id, input.quantity(), CreditMovement.Reason.ADJUSTMENT, null, input.reason()))
                .map(moved -> moved.orElseThrow(() -> Problem.invalid("quantity", "must not be 0"))));
    }
}
