package dev.abone.runtime.messaging;

import com.fasterxml.jackson.databind.JavaType;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** A handler, and the reading and de-duplication of its events. */
final class EventDelivery<D extends EventData> {
    private final Handler<D> handler;
    private final JavaType eventType;

    EventDelivery(Handler<D> handler) {
        this.handler = handler;
        this.eventType = Json.typeOf(CloudEvent.class, handler.types().get(0).data());
    }

    Batch<D> read(List<OutboxRecord> records) {
        return new Batch<>(
                handler,
                records,
                records.stream()
                        .map(record -> Json.<CloudEvent<D>>read(record.payload(), eventType, null))
                        .toList());
    }

    record Batch<D extends EventData>(Handler<D> handler, List<OutboxRecord> records, List<CloudEvent<D>> events) {
        LocalDate latestDate() {
            return events.stream().map(CloudEvent::businessdate).reduce(LocalDate.MIN, Dates::later);
        }

        Uni<Void> deliver(Tx tx) {
            List<UUID> ids = events.stream().map(CloudEvent::id).toList();
            return tx.ids("insert into inbox (id) select unnest($1::uuid[]) on conflict do nothing returning id", ids)
                    .map(fresh -> events.stream()
                            .filter(event -> fresh.remove(event.id()))
                            .toList())
                    .chain(unseen -> unseen.isEmpty() ? Uni.createFrom().voidItem() : handler.handle(tx, unseen));
        }
    }
}
