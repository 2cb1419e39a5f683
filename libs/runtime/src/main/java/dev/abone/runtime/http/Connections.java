package dev.abone.runtime.http;

import dev.abone.contracts.system.Service;
import dev.abone.runtime.config.Settings;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps callers from clinging to one replica. A Kubernetes Service balances connections and not requests, so an open one
 * would go on leading to a replica that is about to stop, and never to a new one.
 */
@Singleton
class Connections {
    private static final int PRIORITY = 410;

    /** Shorter than any useful {@code quarkus.shutdown.delay}, so that idle connections are gone before the server is. */
    private static final String IDLE_LIMIT = "timeout=4";

    private static final int ANSWERS_PER_CLOSE = 500;

    private final boolean behindGateway;
    private final AtomicLong answers = new AtomicLong();
    private volatile boolean stopping;

    Connections(Settings settings) {
        this.behindGateway = settings.service() != Service.GATEWAY;
    }

    void install(@Observes Filters filters) {
        filters.register(this::watch, PRIORITY);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }

    private void watch(RoutingContext exchange) {
        if (exchange.request().version() == HttpVersion.HTTP_1_1) {
            exchange.addHeadersEndHandler(unused -> advise(exchange.response()));
        }
        exchange.next();
    }

    private void advise(HttpServerResponse response) {
        if (stopping || (behindGateway && answers.incrementAndGet() % ANSWERS_PER_CLOSE == 0)) {
            response.headers().set(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        } else if (behindGateway) {
            response.headers().set(HttpHeaders.KEEP_ALIVE, IDLE_LIMIT);
        }
    }
}
