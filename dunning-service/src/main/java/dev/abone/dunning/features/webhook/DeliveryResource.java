package dev.abone.dunning.features.webhook;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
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
import org.jspecify.annotations.Nullable;

@Path("/v1/webhook-deliveries")
@Tag(name = "Webhooks")
@RolesAllowed(ADMIN)
public class DeliveryResource {
    private final Requests requests;
    private final Database database;

    DeliveryResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(summary = "The log of deliveries", description = "It reaches back 30 days.")
    public Uni<Page<Delivery>> list(
            @QueryParam("endpoint_id") @Nullable UUID endpointId,
            @QueryParam("status") Delivery.@Nullable Status status,
            @QueryParam("type") @Nullable String type,
            @BeanParam PageRequest page) {
        return database.page(
                DeliveryFanout.DELIVERIES,
                new Filter()
                        .equal("endpoint_id", endpointId)
                        .equal("status", status)
                        .equal("type", type),
                page);
    }

    @POST
    @Path("/{id}/redeliver")
    @Operation(summary = "Send a delivery again now, under the same webhook-id")
    public Uni<Delivery> redeliver(UUID id, NoOptions none) {
        return requests.change(tx -> tx.lock(DeliveryFanout.DELIVERIES, id)
                .map(delivery -> delivery.pendingAgain(tx.now()))
                .invoke(again -> {
                    tx.update(DeliveryFanout.DELIVERIES, again);
                    tx.wake(DeliveryJob.class);
                }));
    }
}
