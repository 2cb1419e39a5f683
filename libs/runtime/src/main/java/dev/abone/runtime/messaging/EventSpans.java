package dev.abone.runtime.messaging;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.trace.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Carries traces through a handler. A batch serves many requests at once, so each traced record gets a span of its own,
 * and an event that the handler publishes joins the trace that came in under the same key.
 */
@Singleton
class EventSpans {
    private final Database database;
    private final Traces traces;

    EventSpans(Database database, Traces traces) {
        this.database = database;
        this.traces = traces;
    }

    Uni<Void> transaction(List<OutboxRecord> records, Function<Tx, Uni<Void>> work) {
        List<Span> spans = new ArrayList<>();
        Map<String, String> byKey = new HashMap<>();
        for (OutboxRecord record : records) {
            Span span =
                    traces.follow("process", SpanKind.CONSUMER, record.topic(), record.type(), record.traceparent());
            String traceparent = Traces.sampledOf(span);
            if (traceparent != null) {
                spans.add(span);
                byKey.put(record.key(), traceparent);
            }
        }
        return database.transaction(tx -> work.apply(tx.continuing(byKey)))
                .onFailure()
                .invoke(() -> spans.forEach(span -> span.setStatus(StatusCode.ERROR)))
                .eventually(() -> spans.forEach(Span::end));
    }
}
