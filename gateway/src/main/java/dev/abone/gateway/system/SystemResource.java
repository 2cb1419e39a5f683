package dev.abone.gateway.system;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.auth.Caller;
import dev.abone.gateway.client.OversightClient;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.messaging.ParkedEvent;
import dev.abone.runtime.messaging.SystemBacklog;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.runtime.peer.Peers;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/v1/system")
@Tag(name = "System")
@RolesAllowed(ADMIN)
@Cancellable(false)
public class SystemResource {

    public record BacklogView(long pending, long parked) {}

    private final Requests requests;
    private final Peers peers;
    private final SystemBacklog backlog;

    SystemResource(Requests requests, Peers peers, SystemBacklog backlog) {
        this.requests = requests;
        this.peers = peers;
        this.backlog = backlog;
    }

    @GET
    @Path("/backlog")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Unsent, unhandled and in-flight work in all services")
    public Uni<BacklogView> backlog() {
        return backlog.measure().map(total -> new BacklogView(total.pending(), total.parked()));
    }

    @GET
    @Path("/parked-events")
    @Operation(summary = "List the records that could not be handled or sent, or are lost")
    public Uni<Page<ParkedEvent>> parked(
            @QueryParam("status") ParkedEvent.@Nullable Status status, @BeanParam PageRequest page) {
        int limit = page.limit();
        return peers.fromAll(OversightClient.class, service -> service.parkedEvents(status, limit, page.cursorText()))
                .map(found -> MergedPages.merge(found, limit));
    }

    @POST
    @Path("/parked-events/{id}/replay")
    @Operation(summary = "Hand a parked record to its handler, or to Kafka, again")
    public Uni<ParkedEvent> replay(UUID id, NoOptions none) {
        return atItsService(id, (service, admin) -> service.replay(id, admin));
    }

    @POST
    @Path("/parked-events/{id}/discard")
    @Operation(summary = "Give up on a parked record")
    public Uni<ParkedEvent> discard(UUID id, NoOptions none) {
        return atItsService(id, (service, admin) -> service.discard(id, admin));
    }

    private Uni<ParkedEvent> atItsService(UUID id, BiFunction<OversightClient, Caller, Uni<ParkedEvent>> action) {
        Caller admin = requests.caller();
        return peers.fromAll(OversightClient.class, service -> Peers.ifFound(service.parkedEvent(id)))
                .map(found -> found.stream()
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound("parked event", id)))
                .chain(parked -> requests.change(
                        tx -> action.apply(peers.client(parked.service(), OversightClient.class), admin)));
    }
}
