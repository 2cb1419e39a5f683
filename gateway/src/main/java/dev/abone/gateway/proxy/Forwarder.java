package dev.abone.gateway.proxy;

import dev.abone.common.http.RequestTrail;
import dev.abone.common.http.Requests;
import dev.abone.common.peer.Peers;
import dev.abone.common.problem.Problem;
import dev.abone.common.trace.Trail;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.routing.Route;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.inject.Singleton;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/** Streams a request to its service and the answer back. */
@Singleton
class Forwarder {
    private static final int CONNECTIONS_PER_SERVICE = 256;
    private static final int CONNECT_MILLIS = 3_000;
    private static final int CONNECT_TRIES = 3;

    private final HttpClient client;
    private final Peers peers;
    private final Duration timeout;

    Forwarder(Vertx vertx, Peers peers, GatewaySettings settings) {
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVICE));
        this.peers = peers;
        this.timeout = settings.timeout();
    }

    void forward(HttpServerRequest request, Route route, String path) {
        RequestTrail.nameRoute(route.path());
        Trail.passOn(request.headers()::set);
        URI origin = peers.address(route.service());
        RequestOptions options = new RequestOptions()
                .setAbsoluteURI(origin.toString())
                .setConnectTimeout(timeout.toMillis())
                .setIdleTimeout(route.timeout().orElse(timeout).toMillis());
        connect(options, CONNECT_TRIES)
                .compose(upstream -> send(request, route, path, upstream))
                .compose(Forwarder::answer)
                .onFailure(failure -> Refusals.send(request, explained(failure, route)));
    }

    /** Nothing has been sent yet, so trying again is safe. The next connection may lead to another replica. */
    private Future<HttpClientRequest> connect(RequestOptions options, int tries) {
        return client.request(options)
                .recover(failure -> tries > 1 && failure instanceof ConnectException
                        ? connect(options, tries - 1)
                        : Future.failedFuture(failure));
    }

    /** What a service says of its connection is not meant for the client's. */
    private static Future<Void> answer(ProxyResponse response) {
        response.headers()
                .remove(HttpHeaders.CONNECTION)
                .remove(HttpHeaders.KEEP_ALIVE)
                .remove(Trail.REQUEST_ID);
        return response.send();
    }

    private static Future<ProxyResponse> send(
            HttpServerRequest request, Route route, String path, HttpClientRequest upstream) {
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.headers().remove("Expect");
            request.response().writeContinue();
        }
        // Its failures reach the future below too. Without a handler each would be logged as an error.
        upstream.exceptionHandler(reported -> {});
        ProxyRequest proxied = ProxyRequest.reverseProxy(request)
                .putHeader(Requests.CLIENT_ADDRESS, request.remoteAddress().host())
                .setURI(request.query() == null ? path : path + "?" + request.query());
        LimitedBody body = new LimitedBody(request, route.bodyBytes());
        return proxied.setBody(Body.body(body, proxied.getBody().length()))
                .send(upstream)
                .recover(failure ->
                        Future.failedFuture(body.isOverLimit() ? Problem.tooLarge(route.bodyBytes()) : failure));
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
