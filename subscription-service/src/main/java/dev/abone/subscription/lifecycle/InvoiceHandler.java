package dev.abone.subscription.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.messaging.Handler;
import dev.abone.subscription.credit.CreditPurchase;
import dev.abone.subscription.credit.CreditPurchases;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

@Singleton
class InvoiceHandler implements Handler<InvoiceData> {
    private final Timelines timelines;

    InvoiceHandler(Timelines timelines) {
        this.timelines = timelines;
    }

    @Override
    public List<EventType<InvoiceData>> types() {
        return List.of(
                InvoiceData.ISSUED,
                InvoiceData.UPDATED,
                InvoiceData.PAID,
                InvoiceData.PAYMENT_FAILED,
                InvoiceData.CANCELLED,
                InvoiceData.WRITTEN_OFF,
                InvoiceData.REFUNDED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<InvoiceData>> events) {
        List<CloudEvent<InvoiceData>> ours = events.stream()
                .filter(event -> event.data().subscriptionId() != null)
                .toList();
        List<UUID> billIds = ours.stream().map(event -> event.data().id()).toList();
        List<InvoiceData> packs = events.stream()
                .map(CloudEvent::data)
                .filter(invoice -> invoice.kind().equals(CreditPurchase.KIND))
                .toList();
        return timelines
                .applyEach(
                        tx,
                        ours,
                        event -> requireNonNull(event.data().subscriptionId()),
                        billIds,
                        (timeline, event) ->
                                Standing.invoiceChanged(timeline, event.data(), event.is(InvoiceData.PAYMENT_FAILED)))
                .chain(() -> CreditPurchases.follow(tx, packs));
    }
}
