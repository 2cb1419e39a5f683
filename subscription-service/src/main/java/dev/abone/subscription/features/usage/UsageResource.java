package dev.abone.subscription.features.usage;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.rules.usage.Entitlements;
import dev.abone.subscription.storage.Customers;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/customers")
@Tag(name = "Entitlements and usage")
public class UsageResource {
    private final Requests requests;
    private final Database database;
    private final BusinessClock clock;

    UsageResource(Requests requests, Database database, BusinessClock clock) {
        this.clock = clock;
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Path("/{id}/entitlements")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "What a customer may do now")
    public Uni<Entitlements> entitlements(UUID id) {
        return Usages.allowance(database.quick(), requests.caller(), id, clock::today)
                .map(allowance -> Entitlements.of(id, allowance));
    }

    @POST
    @Path("/{id}/usage")
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, APP})
    @Operation(summary = "Draw on the quota, and then on credits", description = "All or nothing: 409 quota_exhausted.")
    public Uni<UsageView> record(UUID id, Usages.UsageInput input) {
        return requests.create(tx -> Usages.record(tx, id, input));
    }

    @GET
    @Path("/{id}/usage")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "List a customer's usage")
    public Uni<Page<UsageView>> list(UUID id, @BeanParam PageRequest request) {
        return database.getOwn(requests.caller(), Customers.TABLE, id)
                .chain(() -> database.page(Usages.TABLE, new Filter().equal("customer_id", id), request))
                .map(page -> page.map(usage -> UsageView.of(usage, Optional.empty())));
    }

    @POST
    @Path("/{id}/usage/{usageId}/return")
    @RolesAllowed({ADMIN, ACCOUNTANT, APP})
    @Operation(summary = "Give a use back, as when the work failed")
    public Uni<UsageView> giveBack(UUID id, UUID usageId, NoOptions none) {
        return requests.change(tx -> Usages.giveBack(tx, id, usageId));
    }
}
