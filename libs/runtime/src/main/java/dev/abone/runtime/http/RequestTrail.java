package dev.abone.runtime.http;

import static java.util.Objects.requireNonNullElse;

import dev.abone.runtime.config.Settings;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.runtime.trace.Traces;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.CardNumbers;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.quarkus.logging.Log;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** Gives each request an id for the logs, a span and a timing. These name its route and never its URL, which can hold a secret. */
@Singleton
public class RequestTrail {
    /** Before the gateway's front door, which answers or forwards most requests itself. */
    private static final int PRIORITY = 400;

    /** Where Quarkus REST leaves the path that it matched. */
    private static final String ROUTE = "UrlPathTemplate";

    private static final Pattern USABLE_ID = Pattern.compile("[\\w.:-]{1,100}");
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final Traces traces;
    private final Meter.MeterProvider<Timer> timers;
    private final boolean logged;

    RequestTrail(Traces traces, MeterRegistry registry, Settings settings) {
        this.traces = traces;
        this.logged = settings.logRequests();
        this.timers = Timer.builder("abone.http.requests")
                .description("Requests, by their route and status")
                .serviceLevelObjectives(
                        Duration.ofMillis(25),
                        Duration.ofMillis(100),
                        Duration.ofMillis(250),
                        Duration.ofSeconds(1),
                        Duration.ofSeconds(5))
                .withRegistry(registry);
    }

    /** For a request that no resource of this service serves. */
    public static void nameRoute(String template) {
        Vertx.currentContext().putLocal(ROUTE, template);
    }

    void install(@Observes Filters filters) {
        filters.register(this::begin, PRIORITY);
    }

    private void begin(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String traceparent = request.getHeader(Traces.HEADER);
        boolean routine = isRoutine(request);
        Span span =
                routine && traceparent == null ? Span.getInvalid() : traces.start("HTTP", SpanKind.SERVER, traceparent);
        TraceContext trail = new TraceContext(assignId(request), span);
        trail.begin();
        MDC.put("request_id", trail.requestId());
        if (span.isRecording()) {
            MDC.put("trace_id", span.getSpanContext().getTraceId());
        }
        Context context = Vertx.currentContext();
        long startNanos = System.nanoTime();
        exchange.addEndHandler(
                unused -> end(request, trail, requireNonNullElse(context.getLocal(ROUTE), "other"), startNanos));
        exchange.next();
    }

    private void end(HttpServerRequest request, TraceContext trail, String route, long startNanos) {
        Duration taken = Duration.ofNanos(System.nanoTime() - startNanos);
        String method =
                METHODS.contains(request.method().name()) ? request.method().name() : "OTHER";
        // 499 is the usual mark of a client that left before its answer.
        int status = request.response().headWritten() ? request.response().getStatusCode() : 499;
        timers.withTags("method", method, "route", route, "status", Integer.toString(status))
                .record(taken);
        if (logged && !isRoutine(request)) {
            Log.infof("%s %s answered %d in %d ms", method, route, status, taken.toMillis());
        }
        if (trail.span().isRecording()) {
            trail.span()
                    .updateName(method + " " + route)
                    .setAttribute("http.request.method", method)
                    .setAttribute("http.route", route)
                    .setAttribute("http.response.status_code", status)
                    .setAttribute("abone.request_id", trail.requestId())
                    .setStatus(status >= 500 ? StatusCode.ERROR : StatusCode.UNSET)
                    .end();
        }
    }

    /** Probes, and the services' questions to each other. They start no trace and fill no log. */
    private static boolean isRoutine(HttpServerRequest request) {
        return request.uri().startsWith("/q/") || request.uri().startsWith("/internal/");
    }

    private static String assignId(HttpServerRequest request) {
        String given = request.getHeader(TraceContext.REQUEST_ID);
        boolean usable = given != null && USABLE_ID.matcher(given).matches() && !CardNumbers.appearIn(given);
        String id = usable ? given : Ids.next().toString();
        request.headers().set(TraceContext.REQUEST_ID, id);
        request.response().putHeader(TraceContext.REQUEST_ID, id);
        return id;
    }
}
