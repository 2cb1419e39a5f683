package dev.abone.runtime.messaging;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.runtime.peer.Internal;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** This service's parked events. The gateway merges the services' lists. */
@Internal
@PermitAll
@Path("/internal/parked-events")
public class ParkedEventResource {
    private final Database database;
    private final Inbox inbox;

    ParkedEventResource(Database database, Inbox inbox) {
        this.database = database;
        this.inbox = inbox;
    }

    @GET
    public Uni<Page<ParkedEvent>> list(
            @QueryParam("status") ParkedEvent.@Nullable Status status, @BeanParam PageRequest page) {
        return database.page(
                ParkedEvent.TABLE,
                new Filter().equal("status", requireNonNullElse(status, ParkedEvent.Status.PARKED)),
                page);
    }

    @GET
    @Path("/{id}")
    public Uni<ParkedEvent> read(UUID id) {
        return database.get(ParkedEvent.TABLE, id);
    }

    /** Two replays at once are harmless: the inbox lets the event through once. */
    @POST
    @Path("/{id}/replay")
    public Uni<ParkedEvent> replay(UUID id, Caller admin) {
        return database.get(ParkedEvent.TABLE, id).chain(parked -> switch (parked.kind()) {
            case UNHANDLED -> handleAgain(parked).chain(() -> close(id, admin, ParkedEvent.Status.REPLAYED));
            case UNSENT -> database.transaction(admin, tx -> sendAgain(tx, id));
            case LOST ->
                throw Problem.conflict(
                        "replay_failed", "Kafka no longer has these records. Reconcile, then discard this notice.");
        });
    }

    @POST
    @Path("/{id}/discard")
    public Uni<ParkedEvent> discard(UUID id, Caller admin) {
        return close(id, admin, ParkedEvent.Status.DISCARDED);
    }

    private Uni<Void> handleAgain(ParkedEvent parked) {
        return Uni.createFrom()
                .deferred(() -> inbox.handle(List.of(parked.asRecord())))
                .onFailure(failure -> !TransientFaults.isPassing(failure))
                .transform(
                        failure -> Problem.conflict("replay_failed", "The event still cannot be handled: " + failure));
    }

    /** If it is still too large, the relay parks it anew. */
    private static Uni<ParkedEvent> sendAgain(Tx tx, UUID id) {
        return tx.lock(ParkedEvent.TABLE, id)
                .call(parked ->
                        parked.status() == ParkedEvent.Status.REPLAYED ? Unis.done() : OutboxRelay.takeBack(tx, parked))
                .map(parked -> close(tx, parked, ParkedEvent.Status.REPLAYED));
    }

    private Uni<ParkedEvent> close(UUID id, Caller admin, ParkedEvent.Status status) {
        return database.transaction(
                admin, tx -> tx.lock(ParkedEvent.TABLE, id).map(parked -> close(tx, parked, status)));
    }

    private static ParkedEvent close(Tx tx, ParkedEvent parked, ParkedEvent.Status status) {
        if (parked.status() == ParkedEvent.Status.REPLAYED && status == ParkedEvent.Status.DISCARDED) {
            throw Problem.conflict("already_replayed", "The event has been replayed.");
        }
        return tx.change(ParkedEvent.TABLE, parked, parked.withStatus(status), "event." + status.code());
    }
}
