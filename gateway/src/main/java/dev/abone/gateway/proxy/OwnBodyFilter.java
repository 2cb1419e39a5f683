package dev.abone.gateway.proxy;

import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.io.ByteArrayInputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Gives the gateway's own resources a whole body too. Quarkus would wait for a large one on a worker thread. */
class OwnBodyFilter {
    private final BodyReceiver bodies;

    OwnBodyFilter(BodyReceiver bodies) {
        this.bodies = bodies;
    }

    @ServerRequestFilter(preMatching = true)
    Uni<Void> awaitBody(ContainerRequestContext request, RoutingContext exchange) {
        Future<Buffer> bytes = bodies.of(exchange, Limits.BODY_BYTES).compose(OwnBodyFilter::inMemory);
        return Uni.createFrom()
                .completionStage(bytes.toCompletionStage())
                .invoke(whole -> request.setEntityStream(new ByteArrayInputStream(whole.getBytes())))
                .replaceWithVoid();
    }

    private static Future<Buffer> inMemory(Body body) {
        Buffer whole = Buffer.buffer();
        return body.read(piece ->
                        Future.succeededFuture(whole.appendBuffer(piece)).mapEmpty())
                .map(last -> whole.appendBuffer(last))
                .onComplete(unused -> body.discard());
    }
}
