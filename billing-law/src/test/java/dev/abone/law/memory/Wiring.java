package dev.abone.law.memory;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDropped;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.billing.BillBooking;
import dev.abone.invoice.rules.billing.ForecastRules;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.rules.lifecycle.InvoiceOutcomeRules;
import dev.abone.subscription.rules.terms.CouponRules;
import dev.abone.subscription.rules.timeline.Change;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** The three services' real rules, joined by a queue in place of Kafka. A good card pays what is owed, and a bad one declines. */
final class Wiring {
    final SubscriptionSide subscriptions = new SubscriptionSide();
    final Map<UUID, PaymentData> payments = new LinkedHashMap<>();
    final Set<UUID> withdrawn = new HashSet<>();
    final InvoiceSide invoices;
    DunningSide dunning;
    LocalDate today;
    boolean cardPays;

    /** Counts the changes, so that a quiet day need not be looked at anew. */
    int changes;

    private final Deque<Object> events = new ArrayDeque<>();

    Wiring(LocalDate today) {
        this.today = today;
        this.invoices = new InvoiceSide(events::add);
    }

    void chaseUnder(String policyJson) {
        dunning = new DunningSide(
                policyJson,
                id -> subscriptions.subscription.status() == SubscriptionStatus.INCOMPLETE
                        || (subscriptions.subscription.restart() != null
                                && subscriptions
                                        .subscription
                                        .restart()
                                        .invoiceId()
                                        .equals(id)),
                events::add);
    }

    void nextDay() {
        today = today.plusDays(1);
        if (Dates.reached(subscriptions.subscription.nextRunOn(), today)) {
            store(subscriptions.load(today, null));
        }
        settle();
        dunning.startDay(today);
        settle();
    }

    void onTimeline(UUID billId, Consumer<Timeline> rule) {
        Timeline timeline = subscriptions.load(today, billId);
        rule.accept(timeline);
        store(timeline);
    }

    void store(Timeline timeline) {
        changes++;
        events.addAll(subscriptions.store(timeline));
    }

    <T> T answer(ForecastQuestion<T> question) {
        return question.answer(Identified.byId(ForecastRules.of(
                invoices.open(today), new Forecast.Request(invoices.customer, List.of(), question.orders()), today)));
    }

    void pay(UUID invoiceId, Money amount, CollectionMethod method) {
        PaymentData payment = new PaymentData(
                Ids.next(),
                invoices.customer.id(),
                1,
                invoiceId,
                "succeeded",
                method,
                amount.currency(),
                amount,
                today,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                false);
        payments.put(payment.id(), payment);
        invoices.allocate(payment, today);
    }

    void settle() {
        for (Object event = events.poll(); event != null; event = events.poll()) {
            changes++;
            deliver(event);
        }
    }

    private void deliver(Object event) {
        if (event instanceof Change.Notice<?> notice) {
            deliverBill(notice);
        } else if (event instanceof Change.OfSubscription change
                && change.after().status().isFinal()) {
            invoices.uses.replaceAll((id, use) -> use.withEnded(true).returnedIfIdle());
        } else if (event instanceof BillOrder order) {
            invoices.apply(today, books -> BillBooking.carryOut(books, order));
        } else if (event instanceof InvoiceData invoice) {
            if (invoice.subscriptionId() != null) {
                onTimeline(invoice.id(), timeline -> InvoiceOutcomeRules.invoiceChanged(timeline, invoice, false));
            }
            dunning.hear(invoice, today);
        } else if (event instanceof HeldCoupon coupon) {
            onTimeline(null, timeline -> CouponRules.heard(timeline, coupon));
        } else if (event instanceof DunningSide.Step step) {
            onTimeline(null, timeline -> InvoiceOutcomeRules.dunned(timeline, step.step(), step.type()));
        } else if (event instanceof DunningSide.Attempt attempt
                && cardPays
                && invoices.invoices.get(attempt.invoiceId()).status().isOpen()) {
            pay(attempt.invoiceId(), invoices.invoices.get(attempt.invoiceId()).balance(), CollectionMethod.CARD);
        } else if (event instanceof DunningSide.Handover handover
                && invoices.invoices.get(handover.invoiceId()).status().isOpen()) {
            invoices.apply(
                    today,
                    books -> books.move(ClosingRules.toCollections(invoices.invoices.get(handover.invoiceId()), null)));
        }
    }

    private void deliverBill(Change.Notice<?> notice) {
        if (notice.data() instanceof BillData bill) {
            BillOrder.Kind kind =
                    notice.type().equals(BillData.CREDIT_DUE) ? BillOrder.Kind.CREDIT : BillOrder.Kind.INVOICE;
            invoices.apply(today, books -> BillBooking.carryOut(books, new BillOrder(kind, bill, today, null)));
        } else if (notice.data() instanceof BillDropped dropped) {
            Invoice invoice = invoices.invoices.get(dropped.invoiceId());
            if (notice.type().equals(BillDropped.WITHDRAWN)) {
                withdrawn.add(invoice.id());
                invoices.apply(today, books -> {
                    CancelAndWriteOffRules.withdraw(books, invoice, dropped.reason());
                    return books;
                });
            } else if (invoice.status().isOpen()) {
                invoices.apply(today, books -> CancelAndWriteOffRules.writeOff(books, invoice, dropped.reason()));
            }
        }
    }
}
