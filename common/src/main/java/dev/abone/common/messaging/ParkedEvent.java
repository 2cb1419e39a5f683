package dev.abone.common.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.common.config.Service;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.value.Coded;
import dev.abone.common.value.Entity;
import dev.abone.common.value.Ids;
import io.smallrye.mutiny.Uni;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.vertx.core.buffer.Buffer;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A record that its handler could not take. It waits here for an admin, and holds up nothing. */
@RecordBuilder
public record ParkedEvent(
        UUID id,
        long version,
        Service service,
        Status status,
        String topic,
        String key,
        String type,
        String payload,
        String reason,
        Instant parkedAt)
        implements Entity, ParkedEventBuilder.With {
    static final Table<ParkedEvent> TABLE = Table.of("parked_event", ParkedEvent.class, "payload");

    @Schema(name = "ParkedEventStatus")
    public enum Status implements Coded {
        PARKED,
        REPLAYED,
        DISCARDED
    }

    static ParkedEvent of(Service service, OutboxRecord record, Throwable failure, Instant now) {
        return new ParkedEvent(
                Ids.next(),
                1,
                service,
                Status.PARKED,
                record.topic(),
                storable(record.key()),
                storable(record.type()),
                storable(record.payload().toString()),
                storable(failure.toString()),
                now);
    }

    OutboxRecord asRecord() {
        return new OutboxRecord(topic, key, type, Buffer.buffer(payload), null);
    }

    /** A record that Kafka delivers again is not parked again. */
    Uni<Void> storeOnce(Tx tx) {
        return tx.exists("select from parked_event where md5(payload) = md5($1) and topic = $2", payload, topic)
                .invoke(known -> {
                    if (!known) {
                        tx.create(TABLE, this, "event.parked");
                    }
                })
                .replaceWithVoid();
    }

    /** PostgreSQL's text holds neither NUL nor half a surrogate pair. */
    private static String storable(String text) {
        return new String(text.replace('\0', '\uFFFD').getBytes(UTF_8), UTF_8);
    }
}
