package dev.abone.dunning.chase;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.event.SubscriptionData;
import dev.abone.common.messaging.Handler;
import dev.abone.common.value.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Follows changes in how a subscription is collected, which reach its open invoices too. */
@Singleton
class PayerHandler implements Handler<SubscriptionData> {
    private final Cases cases;

    PayerHandler(Cases cases) {
        this.cases = cases;
    }

    @Override
    public List<EventType<SubscriptionData>> types() {
        return List.of(SubscriptionData.UPDATED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<SubscriptionData>> events) {
        List<SubscriptionData> subscriptions =
                events.stream().map(CloudEvent::data).toList();
        List<Payer> changed = subscriptions.stream()
                .map(s -> new Payer(s.id(), s.version(), s.collection(), s.paymentMethodId()))
                .toList();
        changed.forEach(payer -> tx.copy(Cases.PAYERS, payer));
        Map<UUID, Payer> payers = Identified.byId(changed);
        return Cases.lockOpenOf(
                        tx,
                        subscriptions.stream().map(SubscriptionData::customerId).toList())
                .chain(stored -> cases.advance(
                        tx,
                        stored,
                        stored.values().stream()
                                .filter(c -> payers.containsKey(c.subscriptionId()))
                                .map(c -> c.following(requireNonNull(payers.get(c.subscriptionId()))))
                                .toList()));
    }
}
