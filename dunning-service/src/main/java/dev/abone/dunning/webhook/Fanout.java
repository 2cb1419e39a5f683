package dev.abone.dunning.webhook;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.Topic;
import dev.abone.common.job.Steps;
import dev.abone.common.json.Json;
import dev.abone.common.messaging.Tap;
import dev.abone.common.value.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Gives each public event a delivery for every active endpoint that wants it. */
@Singleton
class Fanout implements Tap {
    static final Table<Endpoint> ENDPOINTS = Table.of("webhook_endpoint", Endpoint.class, "sealed_secrets");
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
        return tx.list(ENDPOINTS, "active for key share")
                .chain(endpoints -> Steps.inTurn(endpoints, endpoint -> {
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
                    return deliveries.isEmpty() ? Steps.done() : tx.execute(ADD, Json.write(deliveries));
                }));
    }
}
