package dev.abone.runtime.db;

import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** An event as it stands in the outbox and on Kafka. It has a {@code traceparent} only when a traced request led to it. */
public record OutboxRecord(
        String topic,
        String key,
        String type,
        Buffer payload,
        @Nullable String traceparent) {}
