package dev.abone.runtime.peer;

import dev.abone.contracts.system.Service;
import dev.abone.runtime.config.Settings;
import dev.abone.values.problem.Problem;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.resteasy.reactive.client.api.QuarkusRestClientProperties;

/**
 * Makes the clients of the other services. A call fails with the {@link Problem} that the service refused it with, or with
 * {@link #down}. Ask before opening a transaction where you can: two services that each hold a connection while they wait for the other
 * can drain both pools.
 */
@Singleton
public class Peers {
    public static final String TOKEN_HEADER = "Abone-Internal-Token";

    private static final int CONNECTIONS_PER_SERVICE = 32;
    private static final int CONNECT_TIMEOUT_SECONDS = 2;

    private record ClientKey(Service service, Class<?> type) {}

    private final Map<ClientKey, Object> clients = new ConcurrentHashMap<>();
    private final Vertx vertx;
    private final Settings settings;

    public Peers(Vertx vertx, Settings settings) {
        this.vertx = vertx;
        this.settings = settings;
    }

    public URI address(Service service) {
        URI address = settings.peers().get(service.code());
        if (address == null) {
            throw new IllegalStateException("ABONE_PEERS_" + service.name() + " is not set");
        }
        return address;
    }

    /** For an interface that several services answer. A service's own client is a bean. */
    public <C> C client(Service service, Class<C> type) {
        return type.cast(clients.computeIfAbsent(
                new ClientKey(service, type),
                key -> Proxy.newProxyInstance(
                        type.getClassLoader(),
                        new Class<?>[] {type},
                        new PeerCalls(vertx, service, () -> restClient(service, type)))));
    }

    /** Asks every service behind the gateway at once, and gives their answers in the order of {@link Service}. */
    public <C, T> Uni<List<T>> fromAll(Class<C> type, Function<C, Uni<T>> question) {
        return Uni.join()
                .all(Service.BEHIND_GATEWAY.stream()
                        .map(service -> question.apply(client(service, type)))
                        .toList())
                .andFailFast();
    }

    /** Empty when the service does not know the record. */
    public static <T> Uni<Optional<T>> ifFound(Uni<T> call) {
        return call.map(Optional::of)
                .onFailure(failure -> failure instanceof Problem problem && problem.status() == 404)
                .recoverWithItem(Optional.empty());
    }

    public static Problem down(Service service) {
        return Problem.unavailable("The " + service.code() + " service is not answering. Try again.");
    }

    /** All clients share one pool, and none takes the JVM's proxy, which is for the world outside. */
    private <C> C restClient(Service service, Class<C> type) {
        return QuarkusRestClientBuilder.newBuilder()
                .baseUri(address(service))
                .connectTimeout(CONNECT_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .readTimeout(settings.peerTimeout().toMillis(), TimeUnit.MILLISECONDS)
                .followRedirects(false)
                .proxyAddress("none", 0)
                .disableDefaultMapper(true)
                .property(QuarkusRestClientProperties.NAME, "peers")
                .property(QuarkusRestClientProperties.SHARED, true)
                .property(QuarkusRestClientProperties.CONNECTION_POOL_SIZE, CONNECTIONS_PER_SERVICE)
                .register(new PeerHeaders(settings.internalToken()))
                .register(new PeerJson())
                .build(type);
    }
}
