package dev.abone.subscription.credit;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.APP;
import static dev.abone.common.auth.Roles.CUSTOMER;

import dev.abone.common.db.Database;
import dev.abone.common.db.Filter;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Input;
import dev.abone.common.input.Limits;
import dev.abone.common.paging.Page;
import dev.abone.common.paging.PageRequest;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.customer.Customers;
import dev.abone.subscription.customer.PaymentMethods;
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
    private final PaymentMethods methods;

    CreditResource(Requests requests, Database database, PaymentMethods methods) {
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
                .chain(card -> requests.create(tx -> CreditPurchases.order(tx, id, order.creditPackId(), card)
                        .map(purchase ->
                                new CreditOrderView(purchase.id(), purchase.creditPackId(), purchase.credits()))));
    }

    @GET
    @Path("/{id}/credits")
    @Operation(summary = "List a customer's credit movements, each with the balance after it")
    public Uni<Page<CreditMovement>> list(UUID id, @BeanParam PageRequest page) {
        return database.getOwn(requests.caller(), Customers.TABLE, id)
                .chain(() -> database.page(CreditLedger.TABLE, new Filter().equal("customer_id", id), page));
    }

    @POST
    @Path("/{id}/credits")
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Give or take credits by hand", description = "The customer sees the reason.")
    public Uni<CreditMovement> adjust(UUID id, CreditAdjustment input) {
        return requests.create(tx -> tx.lock(Customers.TABLE, id)
                .chain(() -> CreditLedger.move(
                        tx, id, input.quantity(), CreditMovement.Reason.ADJUSTMENT, null, input.reason()))
                .map(moved -> moved.orElseThrow(() -> Problem.invalid("quantity", "must not be 0"))));
    }
}
