package dev.abone.runtime.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.contracts.system.Service;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.vertx.core.buffer.Buffer;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A record that could not be handled or sent, or the notice of some that are lost. It waits here for an admin, and holds up nothing. */
@RecordBuilder
public record ParkedEvent(
        UUID id,
        long version,
        Service service,
        Kind kind,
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

    @Schema(name = "ParkedEventKind")
    public enum Kind implements Coded {
        /** Its handler could not take it. */
        UNHANDLED,
        /** Kafka refused it as too large, so no service or partner has it. */
        UNSENT,
        /** Its payload says which records Kafka deleted before they were read. */
        LOST
    }

    static ParkedEvent lost(Service service, OffsetGap gap, Instant now) {
        OutboxRecord notice = new OutboxRecord(gap.topic(), "", "records_lost", Json.utf8(gap), null);
        return of(service, Kind.LOST, notice, gap.inWords(), now);
    }

    static ParkedEvent of(Service service, Kind kind, OutboxRecord record, String reason, Instant now) {
        return new ParkedEvent(
                Ids.next(),
                1,
                service,
                kind,
                Status.PARKED,
                record.topic(),
                storable(record.key()),
                storable(record.type()),
                storable(record.payload().toString()),
                storable(reason),
                now);
    }

    OutboxRecord asRecord() {
        return new OutboxRecord(topic, key, type, Buffer.buffer(payload), null);
    }

    void store(Tx tx) {
        tx.create(TABLE, this, "event.parked");
    }

    /** A record that Kafka delivers again is not parked again. */
    Uni<Void> storeOnce(Tx tx) {
        return tx.exists(
                        "select from parked_event where md5(payload) = md5($1) and topic = $2 and kind = $3",
                        payload,
                        topic,
                        kind)
                .invoke(known -> {
                    if (!known) {
                        store(tx);
                    }
                })
                .replaceWithVoid();
    }

    /** PostgreSQL's text holds neither NUL nor half a surrogate pair. */
    private static String storable(String text) {
        return new String(text.replace('\0', '\uFFFD').getBytes(UTF_8), UTF_8);
    }
}
