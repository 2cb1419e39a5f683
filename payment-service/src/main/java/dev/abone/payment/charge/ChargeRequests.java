package dev.abone.payment.charge;

import dev.abone.common.db.Tx;
import dev.abone.common.event.ChargeRequest;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.json.Json;
import dev.abone.common.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Queues the charges that dunning asks for, so that a slow provider does not hold up the consumer. */
@Singleton
class ChargeRequests implements Handler<ChargeRequest> {
    private static final String QUEUE = """
            insert into charge_request select * from json_populate_recordset(null::charge_request, $1::text::json)
            on conflict (invoice_id) do update
                set payment_method_id = excluded.payment_method_id, billing_run = excluded.billing_run""";

    @Override
    public List<EventType<ChargeRequest>> types() {
        return List.of(ChargeRequest.REQUESTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ChargeRequest>> events) {
        return queue(tx, events.stream().map(CloudEvent::data).toList());
    }

    static Uni<Void> queue(Tx tx, List<ChargeRequest> requests) {
        Map<UUID, ChargeRequest> latest = new LinkedHashMap<>();
        requests.forEach(request -> latest.put(request.invoiceId(), request));
        tx.wake(ChargeJob.class);
        return tx.execute(QUEUE, Json.write(latest.values()));
    }
}
