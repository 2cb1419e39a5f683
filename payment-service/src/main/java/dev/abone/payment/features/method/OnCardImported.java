package dev.abone.payment.features.method;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.ImportedCard;
import dev.abone.payment.model.method.PaymentMethodBuilder;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.code.CollectionMethod;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Makes the cards that the spreadsheet names. They have no token, and so are for display. */
@Singleton
class OnCardImported implements Handler<ImportedCard> {
    private final LocalCustomerCopy customers;

    OnCardImported(LocalCustomerCopy customers) {
        this.customers = customers;
    }

    @Override
    public List<EventType<ImportedCard>> types() {
        return List.of(ImportedCard.FOUND);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ImportedCard>> events) {
        List<UUID> owners =
                events.stream().map(event -> event.data().customerId()).toList();
        return customers
                .lock(tx, owners)
                .chain(() -> tx.ids(
                        "select customer_id from payment_method where customer_id = any($1) and is_default", owners))
                .invoke(withDefault -> events.stream()
                        .map(CloudEvent::data)
                        .forEach(card -> PaymentMethods.store(
                                tx,
                                PaymentMethodBuilder.builder()
                                        .id(card.id())
                                        .version(1)
                                        .customerId(card.customerId())
                                        .type(CollectionMethod.CARD)
                                        .isDefault(withDefault.add(card.customerId()))
                                        .cardLast4(card.cardLast4())
                                        .cardHolder(card.cardHolder())
                                        .createdAt(tx.now())
                                        .build())))
                .replaceWithVoid();
    }
}
