package dev.abone.payment.charge;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.common.db.Tx;
import dev.abone.common.event.ChargeRequest;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.job.Steps;
import dev.abone.common.json.Json;
import dev.abone.common.messaging.Handler;
import dev.abone.payment.method.PaymentMethod;
import dev.abone.payment.method.PaymentMethods;
import dev.abone.payment.provider.ProviderJob;
import dev.abone.payment.provider.ProviderName;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Queues the charges that dunning asks for, each in its provider's lane, so that no provider holds up the consumer. */
@Singleton
class ChargeRequests implements Handler<ChargeRequest> {
    private static final String QUEUE = """
            insert into charge_request select * from json_populate_recordset(null::charge_request, $1::text::json)
            on conflict (invoice_id) do update
                set payment_method_id = excluded.payment_method_id, billing_run = excluded.billing_run, provider = excluded.provider""";

    @Override
    public List<EventType<ChargeRequest>> types() {
        return List.of(ChargeRequest.REQUESTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ChargeRequest>> events) {
        return queue(tx, events.stream().map(CloudEvent::data).toList());
    }

    static Uni<Void> queue(Tx tx, List<ChargeRequest> requests) {
        if (requests.isEmpty()) {
            return Steps.done();
        }
        tx.wake(ProviderJob.class);
        return methodsOf(tx, requests).chain(methods -> {
            Map<UUID, ObjectNode> latest = new LinkedHashMap<>();
            requests.forEach(request -> latest.put(
                    request.invoiceId(), Json.tree(request).put("provider", laneOf(cardFor(request, methods)))));
            return tx.execute(QUEUE, Json.write(latest.values()));
        });
    }

    static Uni<Map<UUID, List<PaymentMethod>>> methodsOf(Tx tx, List<ChargeRequest> requests) {
        return tx.list(
                        PaymentMethods.TABLE,
                        "customer_id = any($1)",
                        requests.stream().map(ChargeRequest::customerId).toList())
                .map(methods -> methods.stream().collect(groupingBy(PaymentMethod::customerId)));
    }

    static Optional<PaymentMethod> cardFor(ChargeRequest request, Map<UUID, List<PaymentMethod>> methods) {
        return CardChoice.among(methods.getOrDefault(request.customerId(), List.of()), request.paymentMethodId());
    }

    static String laneOf(Optional<PaymentMethod> card) {
        return card.map(PaymentMethod::provider).map(ProviderName::code).orElse(ProviderJob.NO_PROVIDER);
    }
}
