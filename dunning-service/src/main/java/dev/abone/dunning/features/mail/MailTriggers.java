package dev.abone.dunning.features.mail;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.contracts.event.QuoteData;
import dev.abone.contracts.event.ReceiptData;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.event.Topic;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.EventObserver;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which events customers hear of by mail. */
@Singleton
class MailTriggers implements EventObserver {
    private final MailQueue queue;

    MailTriggers(MailQueue queue) {
        this.queue = queue;
    }

    @Override
    public List<Topic> topics() {
        return List.of(Topic.SUBSCRIPTION, Topic.INVOICE, Topic.PAYMENT, Topic.TO_DUNNING);
    }

    @Override
    public Uni<Void> see(Tx tx, List<Event> events) {
        return queue.add(
                tx,
                events.stream()
                        .map(MailTriggers::letterFor)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private static @Nullable Letter letterFor(Event event) {
        return switch (event.type()) {
            case "invoice.issued" -> invoice(event.as(InvoiceData.class), false);
            case "invoice.send_requested" -> invoice(event.as(InvoiceData.class), true);
            case "invoice.payment_failed" -> failure(event.as(InvoiceData.class));
            case "quote.sent" ->
                once(
                        MailKind.QUOTE,
                        event.as(QuoteData.class),
                        (letter, quote) -> letter.number(quote.number())
                                .amount(quote.total())
                                .date(quote.validUntil())
                                .document(MailDocuments.quote(quote.id())));
            case "payment.recorded" -> received(event.as(PaymentData.class));
            case "receipt.rejected" ->
                once(
                        MailKind.RECEIPT_REJECTED,
                        event.as(ReceiptData.class),
                        (letter, receipt) ->
                                letter.invoiceId(receipt.invoiceId()).reason(receipt.rejectionReason()));
            case "payment_method.expiring" ->
                once(
                        MailKind.CARD_EXPIRING,
                        event.as(PaymentMethodData.class),
                        (letter, card) -> letter.number(card.cardLast4()));
            case "subscription.trial_ending" -> subscription(MailKind.TRIAL_ENDING, event, SubscriptionData::trialEnd);
            case "subscription.suspended" -> subscription(MailKind.SUSPENDED, event, SubscriptionData::endsOn);
            case "subscription.paused" -> subscription(MailKind.PAUSED, event, SubscriptionData::resumeDate);
            case "subscription.cancelled" -> subscription(MailKind.CANCELLED, event, SubscriptionData::endsOn);
            default -> null;
        };
    }

    /** An invoice for nothing, or for an imported month, is sent only when staff ask. */
    private static @Nullable Letter invoice(CloudEvent<InvoiceData> event, boolean asked) {
        if (!asked && (event.data().total().isZero() || event.data().kind().equals(InvoiceData.IMPORTED))) {
            return null;
        }
        return once(
                MailKind.INVOICE,
                event,
                (letter, invoice) -> letter.occasion(asked ? event.id().toString() : letter.occasion())
                        .invoiceId(invoice.id())
                        .payable(invoice.balance().isPositive())
                        .number(invoice.number())
                        .amount(invoice.total())
                        .date(invoice.dueDate())
                        .document(MailDocuments.invoice(invoice.id())));
    }

    private static @Nullable Letter received(CloudEvent<PaymentData> event) {
        return event.data().imported()
                ? null
                : once(
                        MailKind.PAYMENT_RECEIVED,
                        event,
                        (letter, payment) -> letter.invoiceId(payment.invoiceId())
                                .amount(payment.amount())
                                .date(payment.date()));
    }

    private static Letter failure(CloudEvent<InvoiceData> event) {
        InvoiceData invoice = event.data();
        return Letter.chasing(
                MailKind.PAYMENT_FAILED,
                invoice.customerId(),
                invoice.id(),
                invoice.number(),
                invoice.balance(),
                invoice.dueDate(),
                event.businessdate());
    }

    private static Letter subscription(
            MailKind kind, Event event, Function<SubscriptionData, @Nullable LocalDate> date) {
        return once(
                kind,
                event.as(SubscriptionData.class),
                (letter, subscription) -> letter.amount(subscription.total()).date(date.apply(subscription)));
    }

    private static <D extends EventData.OfCustomer> Letter once(
            MailKind kind, CloudEvent<D> event, BiFunction<LetterBuilder, D, LetterBuilder> details) {
        D data = event.data();
        return details.apply(
                        LetterBuilder.builder()
                                .kind(kind)
                                .occasion(kind.code() + " " + data.id() + " " + data.version())
                                .customerId(data.customerId()),
                        data)
                .build();
    }
}
