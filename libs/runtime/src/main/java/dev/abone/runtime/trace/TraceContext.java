package dev.abone.runtime.trace;

import io.opentelemetry.api.trace.Span;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The request that is being served. It travels with the request's own Vert.x context. */
public record TraceContext(String requestId, Span span) {
    public static final String REQUEST_ID = "X-Request-Id";

    /** Empty in jobs and handlers. */
    public static Optional<TraceContext> current() {
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context)
                ? Optional.ofNullable(context.getLocal(TraceContext.class))
                : Optional.empty();
    }

    /** Sets the headers by which another of Abone's services joins the current request. */
    public static void passOn(BiConsumer<String, String> header) {
        current().ifPresent(trail -> {
            header.accept(REQUEST_ID, trail.requestId);
            Optional.ofNullable(Traces.traceparentOf(trail.span)).ifPresent(id -> header.accept(Traces.HEADER, id));
        });
    }

    public void begin() {
        Vertx.currentContext().putLocal(TraceContext.class, this);
    }
}
