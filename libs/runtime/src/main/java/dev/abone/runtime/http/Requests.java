package dev.abone.runtime.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.auth.Roles;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.idempotency.IdempotentRequest;
import dev.abone.runtime.input.InputReader;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** How a resource changes anything: in one transaction, as the caller, and at most once per Idempotency-Key. */
@Singleton
public class Requests {
    public static final String REQUEST_ID = TraceContext.REQUEST_ID;
    /** Set by the gateway, whatever the client sent. */
    public static final String CLIENT_ADDRESS = "Abone-Client-Address";

    private final Database database;
    private final RoutingContext request;
    private final SecurityIdentity identity;

    Requests(Database database, RoutingContext request, SecurityIdentity identity) {
        this.database = database;
        this.request = request;
        this.identity = identity;
    }

    public Caller caller() {
        JsonWebToken token = identity.getPrincipal(JsonWebToken.class);
        return Caller.of(
                token.getName(),
                identity.getRoles(),
                // The library throws and catches an exception to look up a claim of one's own.
                identity.hasRole(Roles.CUSTOMER) ? token.getClaim(Roles.CUSTOMER_CLAIM) : null,
                request.request().getHeader(REQUEST_ID));
    }

    public String clientAddress() {
        return requireNonNullElse(
                request.request().getHeader(CLIENT_ADDRESS),
                request.request().remoteAddress().host());
    }

    /** An id for something that another service will store: the same for each repeat of a keyed request. */
    public Uni<UUID> repeatableId() {
        return keyed().map(once -> once.reserve(database, Ids.next())).orElseGet(() -> Unis.of(Ids.next()));
    }

    /** For a route that answers 201. */
    public <T> Uni<T> create(Function<Tx, Uni<T>> work) {
        return create(work, Function.identity());
    }

    /** For an answer that shows a secret once: a repeat gets the answer as {@code kept} leaves it. */
    public <T> Uni<T> create(Function<Tx, Uni<T>> work, Function<T, T> kept) {
        return run(201, work, kept);
    }

    /** For a create whose answer is known only after its transaction, such as a charge. */
    public <S, T> Uni<T> createThen(Function<Tx, Uni<S>> work, Function<S, Uni<T>> afterCommit) {
        return createThen(work, Function.identity(), afterCommit);
    }

    /** A repeat that comes before the last answer is known gets {@code meanwhile}. */
    public <S, T> Uni<T> createThen(
            Function<Tx, Uni<S>> work, Function<S, ?> meanwhile, Function<S, Uni<T>> afterCommit) {
        return amended(run(201, work, meanwhile), afterCommit);
    }

    /** As {@code createThen}, for a route that answers 200. */
    public <S, T> Uni<T> changeThen(Function<Tx, Uni<S>> work, Function<S, Uni<T>> afterCommit) {
        return changeThen(work, Function.identity(), afterCommit);
    }

    public <S, T> Uni<T> changeThen(
            Function<Tx, Uni<S>> work, Function<S, ?> meanwhile, Function<S, Uni<T>> afterCommit) {
        return amended(run(200, work, meanwhile), afterCommit);
    }

    /** A refusal after the commit frees the key, as any refusal does. */
    private <S, T> Uni<T> amended(Uni<S> committed, Function<S, Uni<T>> afterCommit) {
        Optional<IdempotentRequest> keyed = keyed();
        if (keyed.isEmpty()) {
            return committed.chain(afterCommit::apply);
        }
        return committed.chain(done -> afterCommit
                .apply(done)
                .onFailure(Problem.class)
                .call(() -> keyed.get().forget(database))
                .call(last -> keyed.get().amend(database, last)));
    }

    /** For a route that answers 200 or 204. */
    public <T> Uni<T> change(Function<Tx, Uni<T>> work) {
        return run(200, work, Function.identity());
    }

    private <T> Uni<T> run(int status, Function<Tx, Uni<T>> work, Function<T, ?> kept) {
        Optional<IdempotentRequest> keyed = keyed();
        if (keyed.isEmpty()) {
            return database.transaction(caller(), work);
        }
        IdempotentRequest once = keyed.get();
        return database.transaction(
                caller(),
                tx -> once.claim(tx)
                        .chain(() -> work.apply(tx))
                        .invoke(answer -> once.remember(tx, status, kept.apply(answer))));
    }

    private Optional<IdempotentRequest> keyed() {
        String key = request.request().getHeader(IdempotentRequest.HEADER);
        if (key == null || !request.request().method().name().equals("POST")) {
            return Optional.empty();
        }
        JsonNode body = request.get(InputReader.BODY, Json.MAPPER.createObjectNode());
        return Optional.of(IdempotentRequest.of(caller(), key, request.request().uri(), body));
    }
}
