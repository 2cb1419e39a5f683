package dev.abone.dunning.features.cases;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Tries a new or unblocked card on the customer's invoices whose attempts have begun. */
@Singleton
class OnCardUsable implements Handler<PaymentMethodData> {
    private final Cases cases;

    OnCardUsable(Cases cases) {
        this.cases = cases;
    }

    @Override
    public List<EventType<PaymentMethodData>> types() {
        return List.of(PaymentMethodData.CREATED, PaymentMethodData.UNBLOCKED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentMethodData>> events) {
        List<CloudEvent<PaymentMethodData>> cards =
                events.stream().filter(event -> event.data().chargeable()).toList();
        Map<UUID, CloudEvent<PaymentMethodData>> newest =
                cards.stream().collect(toMap(card -> card.data().customerId(), card -> card, (older, newer) -> newer));
        return Cases.lockOpenOf(tx, List.copyOf(newest.keySet()))
                .chain(stored -> cases.advance(
                        tx,
                        stored,
                        stored.values().stream()
                                .filter(c -> c.isWaitingFor(requireNonNull(newest.get(c.customerId()))
                                        .time()))
                                .map(c -> c.withNewCard(requireNonNull(newest.get(c.customerId()))
                                        .data()
                                        .id()))
                                .toList()));
    }
}
