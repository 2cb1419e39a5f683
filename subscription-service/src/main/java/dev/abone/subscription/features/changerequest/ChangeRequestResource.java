package dev.abone.subscription.features.changerequest;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Reason;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.selfservice.ChangeRequest;
import dev.abone.subscription.storage.ChangeRequestRepository;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/change-requests")
@Tag(name = "Change requests")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class ChangeRequestResource {
    private final Requests requests;
    private final Database database;
    private final ChangeRequests changes;

    ChangeRequestResource(Requests requests, Database database, ChangeRequests changes) {
        this.requests = requests;
        this.database = database;
        this.changes = changes;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Ask for a change to a subscription")
    public Uni<ChangeRequest> create(NewChangeRequest input) {
        return requests.create(tx -> changes.create(tx, input));
    }

    @GET
    @Operation(summary = "List change requests")
    public Uni<Page<ChangeRequest>> list(
            @QueryParam("status") ChangeRequest.@Nullable Status status,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("subscription_id") @Nullable UUID subscriptionId,
            @BeanParam PageRequest page) {
        Filter filter = Filter.ownedBy(requests.caller())
                .equal("status", status)
                .equal("customer_id", customerId)
                .equal("subscription_id", subscriptionId);
        return database.page(ChangeRequestRepository.TABLE, filter, page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a change request")
    public Uni<ChangeRequest> read(UUID id) {
        return database.getOwn(requests.caller(), ChangeRequestRepository.TABLE, id);
    }

    @POST
    @Path("/{id}/approve")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Approve a request, and carry it out")
    public Uni<ChangeRequest> approve(UUID id, Approval approval) {
        return requests.change(tx -> changes.approve(tx, id, approval));
    }

    @POST
    @Path("/{id}/reject")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Reject a request", description = "The customer sees the reason.")
    public Uni<ChangeRequest> reject(UUID id, Reason reason) {
        return requests.change(tx -> changes.decide(tx, id, ChangeRequest.Status.REJECTED, reason.reason()));
    }

    @POST
    @Path("/{id}/withdraw")
    @Operation(summary = "Withdraw a request")
    public Uni<ChangeRequest> withdraw(UUID id, NoOptions none) {
        return requests.change(tx -> changes.decide(tx, id, ChangeRequest.Status.WITHDRAWN, null));
    }
}
