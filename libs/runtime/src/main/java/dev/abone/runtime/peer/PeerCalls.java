package dev.abone.runtime.peer;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JacksonException;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.http.ProblemDetails;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands between a client's interface and the REST Client that implements it, which it builds at the first call. */
final class PeerCalls implements InvocationHandler {
    private static final Set<Integer> REFUSALS = Set.of(404, 409, 422);

    private final Vertx vertx;
    private final Service service;
    private final Supplier<?> build;
    private @Nullable Object restClient;

    PeerCalls(Vertx vertx, Service service, Supplier<?> build) {
        this.vertx = vertx;
        this.service = service;
        this.build = build;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
        }
        try {
            return detached((Uni<?>) method.invoke(restClient(), arguments))
                    .onFailure()
                    .transform(this::explained)
                    .onItem()
                    .ifNull()
                    .failWith(() -> Peers.down(service));
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }

    private synchronized Object restClient() {
        if (restClient == null) {
            restClient = build.get();
        }
        return restClient;
    }

    /**
     * The REST Client answers on a context of its own, where the caller's request and transaction are unknown. It also hangs up when
     * the caller stops waiting, and Quarkus would then cancel the other service's work between any two steps. This undoes both.
     */
    private <T> Uni<T> detached(Uni<T> call) {
        return Uni.createFrom().emitter(caller -> {
            Context context = vertx.getOrCreateContext();
            call.subscribe()
                    .with(
                            answer -> context.runOnContext(ignored -> caller.complete(answer)),
                            failure -> context.runOnContext(ignored -> caller.fail(failure)));
        });
    }

    private Throwable explained(Throwable failure) {
        if (failure instanceof WebApplicationException answered) {
            return problemOf(answered.getResponse());
        }
        // What cannot be read would be no better on the next try, so it must not look like a fault that passes.
        return failure.getCause() instanceof JacksonException ? failure : Peers.down(service);
    }

    private Problem problemOf(Response response) {
        int status = response.getStatus();
        if (REFUSALS.contains(status) && response.hasEntity()) {
            ProblemDetails refusal = response.readEntity(ProblemDetails.class);
            return refusal.errors() == null
                    ? new Problem(status, refusal.code(), refusal.detail())
                    : Problem.invalid(refusal.errors()).coded(refusal.code());
        }
        Log.warnf("The %s service answered %d", service.code(), status);
        return Peers.down(service);
    }
}
