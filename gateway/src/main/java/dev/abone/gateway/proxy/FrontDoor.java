package dev.abone.gateway.proxy;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.system.Service;
import dev.abone.gateway.console.ConsoleFiles;
import dev.abone.gateway.identity.Credentials;
import dev.abone.gateway.routing.Route;
import dev.abone.gateway.routing.RouteFinder;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.peer.Peers;
import dev.abone.values.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;

/** Every request passes here: its caller is identified and limited, and its route must allow them. */
@Singleton
class FrontDoor {
    /** Before Quarkus's own authentication, which must see the token that an API key is exchanged for. */
    private static final int PRIORITY = 250;

    private final RouteFinder routes;
    private final Credentials credentials;
    private final RateLimits limits;
    private final Cors cors;
    private final Forwarder forwarder;
    private final ConsoleFiles console;

    FrontDoor(
            RouteFinder routes,
            Credentials credentials,
            RateLimits limits,
            Cors cors,
            Forwarder forwarder,
            ConsoleFiles console) {
        this.routes = routes;
        this.credentials = credentials;
        this.limits = limits;
        this.cors = cors;
        this.forwarder = forwarder;
        this.console = console;
    }

    void install(@Observes Filters filters) {
        filters.register(this::receive, PRIORITY);
    }

    private void receive(RoutingContext exchange) {
        exchange.request().pause();
        if (cors.answeredPreflight(exchange.request())) {
            return;
        }
        Context eventLoop = Vertx.currentContext();
        Uni.createFrom()
                .deferred(() -> console.answers(exchange.request().method().name(), path(exchange))
                        ? Unis.done().invoke(() -> serveConsole(exchange))
                        : admit(exchange)
                                .emitOn(task -> eventLoop.runOnContext(unused -> task.run()))
                                .invoke(route -> pass(exchange, route))
                                .replaceWithVoid())
                .subscribe()
                .with(passed -> {}, failure -> Refusals.send(exchange.request(), failure));
    }

    private void serveConsole(RoutingContext exchange) {
        limits.countAnonymous(exchange.request()).ifPresent(FrontDoor::refuse);
        console.serve(exchange.request(), path(exchange));
    }

    private Uni<Route> admit(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String method = request.method().name();
        String path = path(exchange);
        Optional<Route> route = routes.find(method, path);
        if (route.isPresent() && route.get().isPublic()) {
            limits.countAnonymous(request).ifPresent(FrontDoor::refuse);
            request.headers().remove(HttpHeaders.AUTHORIZATION);
            return Unis.of(route.get());
        }
        if (route.isEmpty() && !path.startsWith("/v1/")) {
            throw routes.refusal(method, path);
        }
        return credentials
                .of(request)
                .onFailure()
                .transform(failure -> limits.countAnonymous(request)
                        .map(Throwable.class::cast)
                        .orElse(failure))
                .map(credential -> {
                    limits.count(credential).ifPresent(FrontDoor::refuse);
                    request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + credential.token());
                    return authorised(route.orElseThrow(() -> routes.refusal(method, path)), credential.caller());
                });
    }

    private static void refuse(Problem problem) {
        throw problem;
    }

    private static Route authorised(Route route, Caller caller) {
        if (!route.roles().contains(caller.role())) {
            throw Problem.forbidden("The role " + caller.role() + " may not use this route.");
        }
        return route;
    }

    private void pass(RoutingContext exchange, Route route) {
        HttpServerRequest request = exchange.request();
        if (request.response().closed()) {
            return; // The client left while it was being identified.
        }
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > route.bodyBytes()) {
            throw Problem.tooLarge(route.bodyBytes());
        }
        request.headers().remove(Peers.TOKEN_HEADER).remove(Credentials.API_KEY_HEADER);
        if (route.service() == Service.GATEWAY) {
            exchange.next();
        } else {
            forwarder.forward(exchange, route, path(exchange));
        }
    }

    private static String path(RoutingContext exchange) {
        try {
            exchange.request().params();
            String path = exchange.normalizedPath();
            return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
        } catch (IllegalArgumentException e) {
            throw Problem.unreadable("The URL has a broken percent escape.");
        }
    }
}
