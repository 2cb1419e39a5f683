package dev.abone.common.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.common.auth.Caller;
import dev.abone.common.auth.Roles;
import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.idempotency.IdempotentRequest;
import dev.abone.common.input.InputReader;
import dev.abone.common.json.Json;
import dev.abone.common.value.Ids;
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
    public static final String REQUEST_ID = "X-Request-Id";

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
                token.getClaim(Roles.CUSTOMER_CLAIM),
                request.request().getHeader(REQUEST_ID));
    }

    /** An id for something that another service will store: the same for each repeat of a keyed request. */
    public UUID repeatableId() {
        return keyed().map(once -> UUID.nameUUIDFromBytes((once.id() + once.fingerprint()).getBytes(UTF_8)))
                .orElseGet(Ids::next);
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
        return amended(create(work).chain(afterCommit::apply));
    }

    /** As {@link #createThen}, for a route that answers 200. */
    public <S, T> Uni<T> changeThen(Function<Tx, Uni<S>> work, Function<S, Uni<T>> afterCommit) {
        return amended(change(work).chain(afterCommit::apply));
    }

    private <T> Uni<T> amended(Uni<T> answer) {
        Optional<IdempotentRequest> keyed = keyed();
        return keyed.isEmpty() ? answer : answer.call(last -> keyed.get().amend(database, last));
    }

    /** For a route that answers 200 or 204. */
    public <T> Uni<T> change(Function<Tx, Uni<T>> work) {
        return run(200, work, Function.identity());
    }

    private <T> Uni<T> run(int status, Function<Tx, Uni<T>> work, Function<T, T> kept) {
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
