package dev.abone.payment.features.method;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/payment-methods")
@Tag(name = "Payment methods")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class PaymentMethodResource {
    private final Requests requests;
    private final Database database;
    private final PaymentMethods methods;

    PaymentMethodResource(Requests requests, Database database, PaymentMethods methods) {
        this.requests = requests;
        this.database = database;
        this.methods = methods;
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a payment method")
    public Uni<PaymentMethodView> read(UUID id) {
        return database.getOwn(requests.caller(), PaymentMethods.TABLE, id).map(PaymentMethodView::of);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change a payment method, or make it the default")
    public Uni<PaymentMethodView> update(UUID id, @Schema(implementation = PaymentMethodEdit.class) Patch patch) {
        return requests.change(tx -> methods.update(tx, id, patch).map(PaymentMethodView::of));
    }

    @POST
    @Path("/{id}/unblock")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Let a blocked card be charged again",
            description = "It is tried at once on the customer's open invoices.")
    public Uni<PaymentMethodView> unblock(UUID id, NoOptions none) {
        return requests.change(tx -> tx.get(PaymentMethods.TABLE, id)
                .chain(card -> methods.unblock(tx, List.of(card)))
                .map(cards -> PaymentMethodView.of(cards.get(0))));
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed({ADMIN, CUSTOMER})
    @Operation(
            summary = "Delete a payment method",
            description = "Its token is erased, and its provider is told to delete it. Past payments still name it.")
    public Uni<Void> delete(UUID id) {
        return requests.change(tx -> methods.delete(tx, id)).replaceWithVoid();
    }
}
