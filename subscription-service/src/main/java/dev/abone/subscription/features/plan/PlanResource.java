package dev.abone.subscription.features.plan;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/plans")
@Tag(name = "Plans")
@RolesAllowed(ADMIN)
public class PlanResource {
    private final Requests requests;
    private final Database database;
    private final Plans plans;

    PlanResource(Requests requests, Database database, Plans plans) {
        this.requests = requests;
        this.database = database;
        this.plans = plans;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a plan")
    public Uni<PlanView> create(PlanInput input) {
        return requests.create(tx -> plans.create(tx, input).map(PlanView::of));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "List plans")
    public Uni<Page<PlanView>> list(@BeanParam PlanQuery query, @BeanParam PageRequest request) {
        Caller caller = requests.caller();
        UUID customerId = query.customerId != null ? query.customerId : caller.customerId();
        Uni<Optional<Customer>> customer = customerId == null
                ? Unis.of(Optional.empty())
                : database.getOwn(caller, Customers.TABLE, customerId).map(Optional::of);
        return Uni.combine()
                .all()
                .unis(customer, heldBy(customerId, query.subscriptionId))
                .withUni((found, held) -> database.page(
                                PlanRepository.TABLE, query.filterFor(caller, found, held), request)
                        .map(page -> page.map(plan -> PlanView.of(plan, held))));
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "Read a plan")
    public Uni<PlanView> read(UUID id) {
        return database.get(PlanRepository.TABLE, id).map(PlanView::of);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change a plan", description = "Its subscribers keep the terms that they took.")
    public Uni<PlanView> update(UUID id, @Schema(implementation = PlanInput.class) Patch patch) {
        return change(id, plan -> patch.applyTo(plan, PlanInput.class).toPlan(id, plan.version(), plan.createdAt()));
    }

    @POST
    @Path("/{id}/archive")
    @Operation(summary = "Close a plan to new subscribers")
    public Uni<PlanView> archive(UUID id, NoOptions none) {
        return change(id, plan -> plan.withArchived(true));
    }

    private Uni<PlanView> change(UUID id, UnaryOperator<Plan> edit) {
        return requests.change(tx -> plans.change(tx, id, edit).map(PlanView::of));
    }

    private Uni<Optional<Subscription>> heldBy(@Nullable UUID customerId, @Nullable UUID subscriptionId) {
        if (customerId == null) {
            return Unis.of(Optional.empty());
        }
        Filter filter = new Filter()
                .equal("customer_id", customerId)
                .equal("id", subscriptionId)
                .where(Timelines.LIVE);
        return database.first(
                Timelines.SUBSCRIPTIONS, filter.sql() + " order by plan is null, id desc limit 1", filter.values());
    }
}
