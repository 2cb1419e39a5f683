package dev.abone.contracts.client;

import dev.abone.contracts.privacy.Ties;
import dev.abone.contracts.reconcile.Fact;
import dev.abone.contracts.reconcile.FactDigest;
import dev.abone.contracts.reconcile.FactRange;
import dev.abone.contracts.system.Backlog;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;

/** What every service answers about itself. */
@Consumes(MediaType.APPLICATION_JSON)
public interface AnyServiceClient {
    @GET
    @Path("/internal/backlog")
    Uni<Backlog> backlog();

    /** Only the part of the backlog that is on Kafka. */
    @GET
    @Path("/internal/backlog/unhandled")
    Uni<Backlog> unhandledEvents();

    @GET
    @Path("/internal/personal-data/{id}/ties")
    Uni<Ties> ties(@PathParam("id") UUID customerId);

    @POST
    @Path("/internal/facts/{name}")
    Uni<List<Fact>> facts(@PathParam("name") String name, FactRange range);

    /** Of the first page of the range. */
    @POST
    @Path("/internal/facts/{name}/digest")
    Uni<FactDigest> digestOfFacts(@PathParam("name") String name, FactRange range);
}
