package dev.abone.dunning.features.webhook;

import dev.abone.contracts.event.Topic;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.messaging.EventObserver;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Gives each public event a delivery for every active endpoint that wants it. */
@Singleton
class DeliveryFanout implements EventObserver {
    static final Table<Delivery> DELIVERIES = Table.of("webhook_delivery", Delivery.class);

    private static final String ADD =
            "insert into webhook_delivery select * from json_populate_recordset(null::webhook_delivery, $1::text::json) on conflict do nothing";

    private record Envelope(UUID id) {}

    @Override
    public List<Topic> topics() {
        return Topic.PUBLIC;
    }

    @Override
    public Uni<Void> see(Tx tx, List<Event> events) {
        return tx.list(EndpointRepository.TABLE, "active for key share")
                .chain(endpoints -> Unis.inTurn(endpoints, endpoint -> {
                    List<Delivery> deliveries = events.stream()
                            .filter(event -> endpoint.wants(event.type()))
                            .map(event -> DeliveryBuilder.builder()
                                    .id(Ids.next())
                                    .endpointId(endpoint.id())
                                    .eventId(Json.read(event.payload().toString(), Envelope.class)
                                            .id())
                                    .type(event.type())
                                    .payload(event.payload().toString())
                                    .status(Delivery.Status.PENDING)
                                    .nextAt(tx.now())
                                    .createdAt(tx.now())
                                    .build())
                            .toList();
                    tx.wake(DeliveryJob.class);
                    return deliveries.isEmpty() ? Unis.done() : tx.execute(ADD, Json.write(deliveries));
                }));
    }
}
