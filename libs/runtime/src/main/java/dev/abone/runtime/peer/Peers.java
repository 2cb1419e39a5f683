package dev.abone.runtime.peer;

import com.fasterxml.jackson.databind.JavaType;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.http.ProblemDetails;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Asks another service. Ask before opening a transaction where you can: two services that each hold a connection while
 * they wait for the other can drain both pools.
 */
@Singleton
public class Peers {
    public static final String TOKEN_HEADER = "Abone-Internal-Token";

    private final WebClient client;
    private final Settings settings;

    Peers(Vertx vertx, Settings settings) {
        this.settings = settings;
        this.client = WebClient.create(
                vertx,
                new WebClientOptions()
                        .setMaxPoolSize(32)
                        .setConnectTimeout(2_000)
                        .setFollowRedirects(false));
    }

    public URI address(Service service) {
        URI address = settings.peers().get(service.code());
        if (address == null) {
            throw new IllegalStateException("ABONE_PEERS_" + service.name() + " is not set");
        }
        return address;
    }

    public <T> Uni<T> get(Service service, String path, JavaType type) {
        return send(service, request(service, HttpMethod.GET, path).send(), type);
    }

    public <T> Uni<T> get(Service service, String path, Class<T> type) {
        return get(service, path, Json.MAPPER.constructType(type));
    }

    /** Empty when the owner does not know the record either. */
    public <T> Uni<Optional<T>> find(Service service, String path, Class<T> type) {
        return get(service, path, type)
                .map(Optional::of)
                .onFailure(failure -> failure instanceof Problem problem && problem.status() == 404)
                .recoverWithItem(Optional.empty());
    }

    public <T> Uni<T> post(Service service, String path, Object body, JavaType type) {
        HttpRequest<Buffer> request =
                request(service, HttpMethod.POST, path).putHeader("Content-Type", "application/json");
        return send(service, request.sendBuffer(Buffer.buffer(Json.write(body))), type);
    }

    public <T> Uni<T> post(Service service, String path, Object body, Class<T> type) {
        return post(service, path, body, Json.MAPPER.constructType(type));
    }

    /** Asks every service behind the gateway at once, and gives their answers in the order of {@link Service}. */
    public <T> Uni<List<T>> fromAll(Function<Service, Uni<T>> question) {
        return Uni.join()
                .all(Service.BEHIND_GATEWAY.stream().map(question).toList())
                .andFailFast();
    }

    private HttpRequest<Buffer> request(Service service, HttpMethod method, String path) {
        HttpRequest<Buffer> request = client.requestAbs(method, address(service) + path)
                .putHeader(TOKEN_HEADER, settings.internalToken())
                .timeout(settings.peerTimeout().toMillis());
        TraceContext.passOn(request::putHeader);
        return request;
    }

    private static <T> Uni<T> send(Service service, Uni<HttpResponse<Buffer>> call, JavaType type) {
        return call.onFailure().transform(failure -> down(service)).map(response -> read(service, response, type));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // As in Json.read.
    private static <T> T read(Service service, HttpResponse<Buffer> response, JavaType type) {
        int status = response.statusCode();
        if (status < 300) {
            return Json.read(response.bodyAsString(), type);
        }
        if (status == 404 || status == 409 || status == 422) {
            ProblemDetails refusal = Json.read(response.bodyAsString(), ProblemDetails.class);
            throw refusal.errors() == null
                    ? new Problem(status, refusal.code(), refusal.detail())
                    : Problem.invalid(refusal.errors()).coded(refusal.code());
        }
        Log.warnf("The %s service answered %d", service.code(), status);
        throw down(service);
    }

    public static Problem down(Service service) {
        return Problem.unavailable("The " + service.code() + " service is not answering. Try again.");
    }
}
