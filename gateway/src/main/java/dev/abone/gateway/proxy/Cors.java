package dev.abone.gateway.proxy;

import dev.abone.gateway.GatewaySettings;
import dev.abone.values.problem.Problem;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.Set;

/** Lets the pages of listed origins call the API. Tokens travel in a header, never a cookie, so no credentials mode is offered. */
@Singleton
class Cors {
    private final Set<String> origins;

    Cors(GatewaySettings settings) {
        origins = settings.corsOrigins().orElse(Set.of());
    }

    /** Adds the headers that the request's origin is due, and answers a preflight. */
    boolean answeredPreflight(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        if (origin == null) {
            return false;
        }
        HttpServerResponse response = request.response().putHeader("Vary", "Origin");
        boolean allowed = origins.contains(origin) || origins.contains("*");
        if (allowed) {
            response.putHeader("Access-Control-Allow-Origin", origin)
                    .putHeader(
                            "Access-Control-Expose-Headers",
                            "ETag, Retry-After, X-Request-Id, Idempotent-Replayed, Content-Disposition");
        }
        if (!request.method().name().equals("OPTIONS") || request.getHeader("Access-Control-Request-Method") == null) {
            return false;
        }
        if (allowed) {
            response.putHeader("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                    .putHeader(
                            "Access-Control-Allow-Headers",
                            "Authorization, Content-Type, Idempotency-Key, If-Match, X-Request-Id")
                    .putHeader("Access-Control-Max-Age", "3600")
                    .setStatusCode(204)
                    .end();
            request.resume();
        } else {
            Refusals.send(request, Problem.forbidden("This origin is not among ABONE_GATEWAY_CORS_ORIGINS."));
        }
        return true;
    }
}
