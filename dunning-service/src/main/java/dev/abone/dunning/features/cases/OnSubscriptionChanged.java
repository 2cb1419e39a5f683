package dev.abone.dunning.features.cases;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.dunning.model.cases.Payer;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Follows changes in how a subscription is collected, which reach its open invoices too. */
@Singleton
class OnSubscriptionChanged implements Handler<SubscriptionData> {
    private final Cases cases;

    OnSubscriptionChanged(Cases cases) {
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
