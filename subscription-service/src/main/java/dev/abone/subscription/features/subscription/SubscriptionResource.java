package dev.abone.subscription.features.subscription;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.features.removal.Removals;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/subscriptions")
@Tag(name = "Subscriptions")
public class SubscriptionResource {
    private final Requests requests;
    private final Removals removals;
    private final Database database;
    private final PaymentMethodCopy methods;
    private final CreateSubscription create;
    private final EditSubscription edit;
    private final SubscriptionViews views;

    SubscriptionResource(
            Requests requests,
            Removals removals,
            Database database,
            PaymentMethodCopy methods,
            CreateSubscription create,
            EditSubscription edit,
            SubscriptionViews views) {
        this.requests = requests;
        this.removals = removals;
        this.database = database;
        this.methods = methods;
        this.create = create;
        this.edit = edit;
        this.views = views;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "Subscribe a customer", description = "What is already due is invoiced at once.")
    public Uni<SubscriptionView> create(NewSubscription input) {
        input.checkRightsOf(requests.caller());
        return methods.named(requests.caller(), input.paymentMethodId())
                .chain(method -> requests.create(tx -> views.show(tx, create.create(tx, input, method))));
    }

    @POST
    @Path("/preview")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(
            summary = "A new subscription's first invoices, with nothing changed",
            description = "A coupon is checked, and not used up.")
    public Uni<SubscriptionPreview> preview(NewSubscription input) {
        input.checkRightsOf(requests.caller());
        return methods.named(requests.caller(), input.paymentMethodId())
                .chain(method -> requests.change(tx -> create.preview(tx, input, method)));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "List subscriptions")
    public Uni<Page<SubscriptionView>> list(@BeanParam SubscriptionQuery query, @BeanParam PageRequest request) {
        Caller caller = requests.caller();
        return database.page(Timelines.SUBSCRIPTIONS, query.filterFor(caller), request)
                .chain(page -> views.show(caller, page.data()).map(page::with));
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "Read a subscription")
    public Uni<SubscriptionView> read(UUID id) {
        return views.read(requests.caller(), id);
    }

    @PATCH
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Change a subscription's price, collection or notes")
    public Uni<SubscriptionView> update(UUID id, @Schema(implementation = SubscriptionEdit.class) Patch patch) {
        return edit.methodAfter(requests.caller(), id, patch)
                .chain(method -> requests.change(tx -> views.show(tx, edit.edit(tx, id, patch, method))));
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Delete a subscription that has no invoices")
    public Uni<Void> delete(UUID id) {
        return requests.change(tx -> removals.deleteSubscription(tx, id)).replaceWithVoid();
    }
}
