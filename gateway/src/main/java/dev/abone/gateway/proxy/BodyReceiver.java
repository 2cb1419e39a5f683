package dev.abone.gateway.proxy;

import dev.abone.gateway.GatewaySettings;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Takes in a whole body before any work begins, so that no connection or thread waits for a client to send. */
@Singleton
class BodyReceiver {
    private final SharedCapacity disk;
    private final Duration patience;

    @Inject
    BodyReceiver(GatewaySettings settings) {
        this(ProxyLimits.of(settings));
    }

    BodyReceiver(ProxyLimits limits) {
        this.disk = new SharedCapacity(limits.diskBytes());
        this.patience = limits.clientSilence();
    }

    Future<Body> of(RoutingContext exchange, long limitBytes) {
        return new IncomingBody(exchange, limitBytes, patience, disk).await();
    }
}
