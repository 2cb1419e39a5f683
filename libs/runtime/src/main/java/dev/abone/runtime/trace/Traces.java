package dev.abone.runtime.trace;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Starts spans. A trace travels as a W3C {@code traceparent}: in an HTTP header, an outbox row and a Kafka header. Quarkus's
 * own spans are off, since they would hold whole URLs, and those of pay links and webhooks are secrets.
 */
@Singleton
public class Traces {
    public static final String HEADER = "traceparent";

    private static final TextMapGetter<String> ONLY_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceparent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String key) {
            return key.equals(HEADER) ? traceparent : null;
        }
    };

    private final @Nullable Tracer tracer;

    Traces(OpenTelemetry telemetry, @ConfigProperty(name = "quarkus.otel.sdk.disabled") boolean disabled) {
        this.tracer = disabled ? null : telemetry.getTracer("dev.abone");
    }

    /** Without an exporter, a span that does nothing. Without a parent, the first of a trace. */
    public Span start(String name, SpanKind kind, @Nullable String traceparent) {
        if (tracer == null) {
            return Span.getInvalid();
        }
        return tracer.spanBuilder(name)
                .setSpanKind(kind)
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, ONLY_HEADER))
                .startSpan();
    }

    /** A step of an event's way. An event that no traced request has caused gets no span. */
    public Span follow(String operation, SpanKind kind, String topic, String type, @Nullable String traceparent) {
        if (traceparent == null) {
            return Span.getInvalid();
        }
        return start(operation + " " + type, kind, traceparent)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.operation.type", operation)
                .setAttribute("messaging.destination.name", topic)
                .setAttribute("cloudevents.event_type", type);
    }

    public static @Nullable String traceparentOf(Span span) {
        SpanContext context = span.getSpanContext();
        return context.isValid()
                ? "00-" + context.getTraceId() + "-" + context.getSpanId() + "-"
                        + context.getTraceFlags().asHex()
                : null;
    }

    /** What an event carries: only a trace that is being recorded is worth its bytes. */
    public static @Nullable String sampledOf(Span span) {
        return span.getSpanContext().isSampled() ? traceparentOf(span) : null;
    }
}
