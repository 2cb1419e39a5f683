package dev.abone.gateway.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.AuditEntry;
import dev.abone.runtime.messaging.ParkedEvent;
import dev.abone.runtime.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the gateway alone asks of every service. Its answers are the runtime library's types, so it is not among the contracts. */
@Consumes(MediaType.APPLICATION_JSON)
public interface OversightClient {
    @GET
    @Path("/q/health/ready")
    Uni<JsonNode> readiness();

    @GET
    @Path("/q/openapi")
    Uni<JsonNode> openApi(@QueryParam("format") String format);

    @GET
    @Path("/internal/personal-data/{id}")
    Uni<ObjectNode> personalData(@PathParam("id") UUID customerId);

    @GET
    @Path("/internal/audit")
    Uni<Page<AuditEntry>> audit(
            @QueryParam("record_id") @Nullable UUID recordId,
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("action") @Nullable String action,
            @QueryParam("limit") Integer limit,
            @QueryParam("cursor") @Nullable String cursor);

    @GET
    @Path("/internal/parked-events")
    Uni<Page<ParkedEvent>> parkedEvents(
            @QueryParam("status") ParkedEvent.@Nullable Status status,
            @QueryParam("limit") Integer limit,
            @QueryParam("cursor") @Nullable String cursor);

    @GET
    @Path("/internal/parked-events/{id}")
    Uni<ParkedEvent> parkedEvent(@PathParam("id") UUID id);

    @POST
    @Path("/internal/parked-events/{id}/replay")
    Uni<ParkedEvent> replay(@PathParam("id") UUID id, Caller admin);

    @POST
    @Path("/internal/parked-events/{id}/discard")
    Uni<ParkedEvent> discard(@PathParam("id") UUID id, Caller admin);
}
