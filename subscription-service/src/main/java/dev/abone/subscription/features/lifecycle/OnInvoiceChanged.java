package dev.abone.subscription.features.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.subscription.model.usagecredit.CreditPurchase;
import dev.abone.subscription.rules.lifecycle.InvoiceOutcomeRules;
import dev.abone.subscription.storage.Timelines;
import dev.abone.subscription.storage.UsageCreditPurchases;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

@Singleton
class OnInvoiceChanged implements Handler<InvoiceData> {
    private static final String AS_ASKED = """
            select b.id from unnest($1::uuid[], $2::text[]::numeric[], $3::text[]::numeric[]) issued (id, total, tax)
            join bill b using (id, total, tax) join subscription s on s.id = b.subscription_id
            where s.coupon_code is null and s.tax_factors is null and b.closed_on is null""";

    private final Timelines timelines;

    OnInvoiceChanged(Timelines timelines) {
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

        List<InvoiceData> packs = events.stream()
                .map(CloudEvent::data)
                .filter(invoice -> invoice.kind().equals(CreditPurchase.KIND))
                .toList();
        return news(tx, ours)
                .chain(news -> timelines.applyEach(
                        tx,
                        news,
                        event -> requireNonNull(event.data().subscriptionId()),
                        news.stream().map(event -> event.data().id()).toList(),
                        (timeline, event) -> InvoiceOutcomeRules.invoiceChanged(
                                timeline, event.data(), event.is(InvoiceData.PAYMENT_FAILED))))
                .chain(() -> UsageCreditPurchases.follow(tx, packs));
    }

    /** Most invoices are issued unpaid and just as they were asked for. That changes nothing here, so no timeline is loaded for it. */
    private static Uni<List<CloudEvent<InvoiceData>>> news(Tx tx, List<CloudEvent<InvoiceData>> events) {
        Predicate<CloudEvent<InvoiceData>> isPlain = event -> event.is(InvoiceData.ISSUED)
                && event.data().is(InvoiceStatus.PENDING)
                && event.data().taxFactors() == null;
        List<InvoiceData> plain =
                events.stream().filter(isPlain).map(CloudEvent::data).toList();
        Function<Function<InvoiceData, Money>, List<String>> amounts = field -> plain.stream()
                .map(invoice -> field.apply(invoice).amount().toPlainString())
                .toList();
        return plain.isEmpty()
                ? Unis.of(events)
                : tx.ids(
                                AS_ASKED,
                                plain.stream().map(InvoiceData::id).toList(),
                                amounts.apply(InvoiceData::total),
                                amounts.apply(InvoiceData::tax))
                        .map(asAsked -> events.stream()
                                .filter(event -> !isPlain.test(event)
                                        || !asAsked.contains(event.data().id()))
                                .toList());
    }
}
