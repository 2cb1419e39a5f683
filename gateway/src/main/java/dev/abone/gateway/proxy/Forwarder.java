package dev.abone.gateway.proxy;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.routing.Route;
import dev.abone.runtime.http.RequestTrail;
import dev.abone.runtime.peer.Peers;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Passes a request to its service once it is whole, and streams the answer back. */
@Singleton
class Forwarder {
    private static final int CONNECT_MILLIS = 3_000;
    private static final int CONNECT_TRIES = 3;

    private final Vertx vertx;
    private final HttpClient client;
    private final Function<Service, URI> addresses;
    private final BodyReceiver bodies;
    private final ProxyLimits limits;
    private final SharedCapacity slowReaders;

    @Inject
    Forwarder(Vertx vertx, Peers peers, BodyReceiver bodies, GatewaySettings settings) {
        this(vertx, peers::address, bodies, ProxyLimits.of(settings));
    }

    Forwarder(Vertx vertx, Function<Service, URI> addresses, BodyReceiver bodies, ProxyLimits limits) {
        this.vertx = vertx;
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS),
                new PoolOptions().setHttp1MaxSize(limits.connections()));
        this.addresses = addresses;
        this.bodies = bodies;
        this.limits = limits;
        this.slowReaders = new SharedCapacity(limits.slowReaders());
    }

    void forward(RoutingContext exchange, Route route, String path) {
        HttpServerRequest request = exchange.request();
        RequestTrail.nameRoute(route.path());
        TraceContext.passOn(request.headers()::set);
        RequestOptions options = new RequestOptions()
                .setAbsoluteURI(addresses.apply(route.service()).toString())
                .setMethod(request.method())
                .setURI(request.query() == null ? path : path + "?" + request.query())
                .setHeaders(ForwardedHeaders.toPassOn(request))
                .setConnectTimeout(limits.serviceSilence().toMillis());
        bodies.of(exchange, route.bodyBytes())
                .compose(body -> send(request, route, options, body))
                .onFailure(failure -> Refusals.send(request, explained(failure, route)));
    }

    private Future<Void> send(HttpServerRequest request, Route route, RequestOptions options, Body body) {
        Duration silence = route.timeout().orElse(limits.serviceSilence());
        return connect(options, CONNECT_TRIES)
                .compose(service -> new UpstreamExchange(
                                vertx.getOrCreateContext(), request, service, silence, limits, slowReaders)
                        .run(body))
                .onComplete(unused -> body.discard());
    }

    /** Nothing has been sent yet, so trying again is safe. The next connection may lead to another replica. */
    private Future<HttpClientRequest> connect(RequestOptions options, int tries) {
        return client.request(options)
                .recover(failure -> tries > 1 && failure instanceof ConnectException
                        ? connect(options, tries - 1)
                        : Future.failedFuture(failure));
    }

    private static Problem explained(Throwable failure, Route route) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        Log.warnf(
                "%s %s failed: %s",
                route.method(), route.path(), failure.getClass().getSimpleName());
        return failure instanceof TimeoutException
                ? new Problem(
                        504,
                        "timeout",
                        "The " + route.service().code()
                                + " service took too long. The request may still be carried out.")
                : Peers.down(route.service());
    }
}
