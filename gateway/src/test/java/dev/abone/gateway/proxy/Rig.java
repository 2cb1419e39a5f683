package dev.abone.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.routing.Route;
import io.netty.channel.Channel;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.ResumingRequestWrapper;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** The forwarder, set up as the front door does it, before a stand-in service. */
final class Rig implements AutoCloseable {
    static final int BODY_LIMIT = 10_000_000;
    static final Duration NEVER = Duration.ofHours(1);
    static final Duration SOON = Duration.ofMillis(50);

    /** A request with this header waits for {@link #identifyAll}, as one does while its API key is looked up. */
    static final String UNKNOWN_KEY = "Unknown-Key";

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final Vertx vertx = Vertx.vertx();
    final StandInService service = new StandInService(vertx);
    final List<RoutingContext> arrived = new CopyOnWriteArrayList<>();
    final List<String> over = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final int port;

    private final Promise<Void> identified = Promise.promise();
    private final HangUpLogFilter logFilter = new HangUpLogFilter();
    private final Forwarder forwarder;
    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord line) {
            // Vert.x also warns of a machine so busy that a thread was held up.
            if (line.getLevel().intValue() >= Level.WARNING.intValue()
                    && !line.getLoggerName().endsWith("BlockedThreadChecker")) {
                warnings.add(line.getMessage() + " " + line.getThrown());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    Rig(ProxyLimits limits) {
        Logger.getLogger("").addHandler(log);
        logFilter.install(new StartupEvent());
        forwarder = new Forwarder(vertx, unused -> service.address, new BodyReceiver(limits), limits);
        Router router = Router.router(vertx);
        router.route().handler(this::receive);
        HttpServer server = vertx.createHttpServer()
                .requestHandler(request -> router.handle(new ResumingRequestWrapper(request, true)));
        port = result(server.listen(0, "127.0.0.1")).actualPort();
    }

    /** With a single connection and no time limits, any other request waits for ever if that connection is lost. */
    static ProxyLimits oneConnection() {
        return new ProxyLimits(NEVER, NEVER, 1, NEVER, 1, BODY_LIMIT);
    }

    static <T> T result(Future<T> future) {
        return future.toCompletionStage()
                .toCompletableFuture()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(5)).atMost(PATIENCE).until(condition);
    }

    private void receive(RoutingContext exchange) {
        String path = exchange.request().pause().path();
        Route route = new Route("POST", path, Service.INVOICE, Set.of(), false, Optional.empty(), BODY_LIMIT);
        Context context = vertx.getOrCreateContext();
        exchange.addEndHandler(unused -> context.runOnContext(later -> over.add(path)));
        Future<Void> admitted =
                exchange.request().headers().contains(UNKNOWN_KEY) ? identified.future() : Future.succeededFuture();
        admitted.onSuccess(unused -> context.runOnContext(later -> {
            try {
                forwarder.forward(exchange, route, path);
            } catch (RuntimeException e) {
                Refusals.send(exchange.request(), e);
            }
        }));
        context.runOnContext(later -> arrived.add(exchange));
    }

    void identifyAll() {
        identified.complete();
    }

    Call call(HttpVersion version, String path) {
        return new Call(this, version, false, path);
    }

    /** Waits until the gateway has taken in that much of the latest request's body. */
    void awaitBytes(long count) {
        until(() ->
                !arrived.isEmpty() && arrived.get(arrived.size() - 1).request().bytesRead() >= count);
    }

    /** Makes the latest client's socket take no more, as a full one does. */
    void clogLatest() {
        Channel socket =
                ((ConnectionBase) arrived.get(arrived.size() - 1).request().connection()).channel();
        socket.eventLoop()
                .submit(() -> socket.unsafe().outboundBuffer().setUserDefinedWritability(1, false))
                .syncUninterruptibly();
    }

    void assertOthersAreServed() {
        Call other = call(HttpVersion.HTTP_1_1, "/other").end(Buffer.buffer("{}"));
        assertThat(other.head()).extracting(HttpClientResponse::statusCode).isEqualTo(200);
        assertThat(other.body().length()).isEqualTo(64);
    }

    @Override
    public void close() {
        Logger.getLogger("").removeHandler(log);
        List<String> logged = List.copyOf(warnings);
        result(vertx.close());
        assertThat(logged).as("warnings in the log").isEmpty();
    }
}
