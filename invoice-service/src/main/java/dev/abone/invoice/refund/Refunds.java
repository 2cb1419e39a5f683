package dev.abone.invoice.refund;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.event.PaymentData;
import dev.abone.common.event.RefundData;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Handler;
import dev.abone.common.money.Money;
import dev.abone.common.peer.RefundOrder;
import dev.abone.common.problem.Problem;
import dev.abone.invoice.creditnote.CreditNotes;
import dev.abone.invoice.customer.Customers;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.ledger.Ledger;
import dev.abone.invoice.settling.AllocatePayments;
import dev.abone.invoice.settling.Allocation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money goes back once: it is reserved here, under the customer's lock, and only then does the payment service send it. */
@Singleton
public class Refunds implements Handler<RefundData> {
    static final Table<Reservation> TABLE = Table.of("refund_reservation", Reservation.class);

    /** A refund that is to come out of one payment. */
    public record Part(Allocation allocation, Money amount, Money fromInvoice) {}

    private final Customers customers;
    private final AllocatePayments payments;

    Refunds(Customers customers, AllocatePayments payments) {
        this.customers = customers;
        this.payments = payments;
    }

    /** Shares an amount among an invoice's payments, latest first, as far as they reach. */
    public static Uni<List<Part>> plan(Tx tx, Invoice invoice, Money amount) {
        return tx.list(AllocatePayments.TABLE, "invoice_id = $1 order by id desc", invoice.id())
                .chain(allocations -> refundables(tx, allocations))
                .map(refundables -> {
                    List<Part> parts = new ArrayList<>();
                    Money wanted = amount;
                    for (Refundable refundable : refundables) {
                        Money part = wanted.min(refundable.leftOnInvoice());
                        if (part.isPositive()) {
                            parts.add(new Part(refundable.allocation(), part, part));
                            wanted = wanted.minus(part);
                        }
                    }
                    return parts;
                });
    }

    public static Reservation reserve(Tx tx, UUID id, Part part, @Nullable UUID creditNoteId, @Nullable String reason) {
        Allocation paid = part.allocation();
        Reservation reservation = tx.create(
                TABLE,
                new Reservation(
                        id,
                        1,
                        paid.customerId(),
                        paid.id(),
                        paid.invoiceId(),
                        creditNoteId,
                        Reservation.Status.RESERVED,
                        paid.currency(),
                        part.amount(),
                        part.fromInvoice(),
                        reason),
                "refund.reserved");
        Ledger.post(tx, reservation.reserving(tx.today()));
        tx.publish(RefundData.REQUESTED, reservation.asRequest());
        return reservation;
    }

    /** For a refund asked of a payment, whose own event may not have arrived. Asking twice under one id reserves once. */
    Uni<RefundData> reserve(Tx tx, RefundOrder order) {
        return payments.allocate(tx, List.of(order.payment()))
                .chain(() -> tx.find(TABLE, order.id()))
                .chain(earlier -> earlier.isPresent() ? Steps.of(earlier.get()) : reserveAnew(tx, order))
                .map(Reservation::asRequest);
    }

    /** All that decides where money can be taken back from. */
    record PaymentStanding(Refundable refundable, Optional<Invoice> invoice, Money balance) {}

    static Uni<PaymentStanding> standingOf(Tx tx, PaymentData payment) {
        Uni<Optional<Invoice>> paid =
                payment.invoiceId() == null ? Steps.of(Optional.empty()) : tx.find(Invoices.TABLE, payment.invoiceId());
        return Uni.combine()
                .all()
                .unis(
                        tx.get(AllocatePayments.TABLE, payment.id())
                                .chain(allocation -> refundables(tx, List.of(allocation))),
                        paid,
                        Ledger.creditBalance(tx, payment.customerId(), payment.currency()))
                .with((found, invoice, balance) -> new PaymentStanding(found.get(0), invoice, balance));
    }

    private static Uni<Reservation> reserveAnew(Tx tx, RefundOrder order) {
        return standingOf(tx, order.payment())
                .chain(found -> reserveAnew(tx, order, found.refundable(), found.invoice(), found.balance()));
    }

    private static Uni<Reservation> reserveAnew(
            Tx tx, RefundOrder order, Refundable refundable, Optional<Invoice> invoice, Money balance) {
        Money amount = requireNonNullElse(order.amount(), refundable.left());
        if (amount.isZero()) {
            throw Problem.conflict("nothing_to_refund", "The payment has been refunded in full.");
        }
        Part part = new Part(
                refundable.allocation(),
                amount,
                refundable.partFromInvoice(
                        amount, invoice.map(Invoice::refundable).orElse(Money.zero(amount.currency())), balance));
        if (part.fromInvoice().isZero()) {
            return Steps.of(reserve(tx, order.id(), part, null, order.reason()));
        }
        return CreditNotes.issueForRefund(tx, invoice.orElseThrow(), part.fromInvoice(), order.reason())
                .map(note -> reserve(tx, order.id(), part, note.id(), order.reason()));
    }

    private static Uni<List<Refundable>> refundables(Tx tx, List<Allocation> allocations) {
        return tx.list(
                        TABLE,
                        "payment_id = any($1)",
                        allocations.stream().map(Allocation::id).toList())
                .map(reservations -> reservations.stream().collect(groupingBy(Reservation::paymentId)))
                .map(byPayment -> allocations.stream()
                        .map(allocation ->
                                new Refundable(allocation, byPayment.getOrDefault(allocation.id(), List.of())))
                        .toList());
    }

    @Override
    public List<EventType<RefundData>> types() {
        return List.of(RefundData.REFUNDED, RefundData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<RefundData>> events) {
        return customers
                .lock(
                        tx,
                        events.stream().map(event -> event.data().customerId()).toList())
                .chain(() -> Steps.inTurn(
                        events,
                        event -> tx.get(TABLE, event.data().id()).invoke(reservation -> end(tx, reservation, event))));
    }

    private static void end(Tx tx, Reservation reservation, CloudEvent<RefundData> event) {
        Reservation.Status outcome =
                event.is(RefundData.REFUNDED) ? Reservation.Status.PAID : Reservation.Status.FAILED;
        if (reservation.status() != outcome && reservation.status() != Reservation.Status.PAID) {
            Ledger.post(
                    tx, reservation.ending(outcome, requireNonNull(event.data().method()), tx.today()));
            tx.change(TABLE, reservation, reservation.withStatus(outcome), "refund." + outcome.code());
        }
    }
}
