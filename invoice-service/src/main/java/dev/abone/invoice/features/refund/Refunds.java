package dev.abone.invoice.features.refund;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.RefundData;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.invoice.features.payment.AllocatePayments;
import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.payment.Allocation;
import dev.abone.invoice.model.payment.Refundable;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.refund.PaymentRemainder;
import dev.abone.invoice.rules.refund.RefundRules;
import dev.abone.invoice.storage.Allocations;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Ledger;
import dev.abone.invoice.storage.Reservations;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Money goes back once: it is reserved here, under the customer's lock, and only then does the payment service send it. */
@Singleton
public class Refunds {

    private final AllocatePayments payments;
    private final Bookkeeper bookkeeper;

    Refunds(AllocatePayments payments, Bookkeeper bookkeeper) {
        this.payments = payments;
        this.bookkeeper = bookkeeper;
    }

    /** The caller holds the customer's lock. */
    public Uni<CreditNote> credit(Tx tx, Invoice invoice, CreditInput input) {
        return refundables(tx, "invoice_id = $1", invoice.id())
                .chain(paid -> bookkeeper.apply(
                        tx,
                        BookScope.around(List.of(invoice)),
                        books -> RefundRules.credit(books, invoice, paid, input)))
                .invoke(outcome -> outcome.reservations().forEach(reservation -> store(tx, reservation)))
                .map(RefundRules.Outcome::note);
    }

    private static void store(Tx tx, Reservation reservation) {
        tx.create(Reservations.TABLE, reservation, "refund.reserved");
        Ledger.post(tx, reservation.reserving(tx.today()));
        tx.publish(RefundData.REQUESTED, reservation.asRequest());
    }

    /** For a refund asked of a payment, whose own event may not have arrived. Asking twice under one id reserves once. */
    Uni<RefundData> reserve(Tx tx, RefundOrder order) {
        return once(tx, order, () -> reserveAnew(tx, order));
    }

    /** For a refund that was made at the provider, so that nothing is asked to be sent. */
    Uni<RefundData> note(Tx tx, RefundOrder order) {
        return once(
                tx,
                order,
                () -> around(
                                tx,
                                order.payment(),
                                (books, remainder) ->
                                        RefundRules.made(books, remainder, order.id(), requireNonNull(order.amount())))
                        .map(made -> {
                            Reservation reservation = tx.create(Reservations.TABLE, made.reservation(), "refund.noted");
                            Ledger.post(tx, reservation.losing(made.loss(), tx.today()));
                            Ledger.post(tx, reservation.reserving(tx.today()));
                            return reservation;
                        }));
    }

    private Uni<RefundData> once(Tx tx, RefundOrder order, Supplier<Uni<Reservation>> anew) {
        return payments.allocate(tx, List.of(order.payment()))
                .chain(() -> tx.find(Reservations.TABLE, order.id()))
                .chain(earlier -> earlier.isPresent() ? Unis.of(earlier.get()) : anew.get())
                .map(Reservation::asRequest);
    }

    /** Applies a rule to the books around a payment that has been allocated. */
    <T> Uni<T> around(Tx tx, PaymentData payment, BiFunction<Books, PaymentRemainder, T> rule) {
        Uni<BookScope> scope = payment.invoiceId() == null
                ? Unis.of(BookScope.ofCustomer(payment.customerId()))
                : tx.get(Invoices.TABLE, payment.invoiceId()).map(invoice -> BookScope.around(List.of(invoice)));
        return refundables(tx, "id = $1 or invoice_id = $2", payment.id(), payment.invoiceId())
                .chain(paid -> scope.chain(needed -> bookkeeper.apply(
                        tx, needed, books -> rule.apply(books, PaymentRemainder.of(books, payment.id(), paid)))));
    }

    private Uni<Reservation> reserveAnew(Tx tx, RefundOrder order) {
        return around(
                        tx,
                        order.payment(),
                        (books, remainder) ->
                                RefundRules.refund(books, remainder, order.id(), order.amount(), order.reason()))
                .invoke(reservation -> store(tx, reservation));
    }

    /** Latest first. */
    private static Uni<List<Refundable>> refundables(Tx tx, String which, @Nullable Object... values) {
        return tx.list(Allocations.TABLE, which + " order by id desc", values).chain(found -> withRefunds(tx, found));
    }

    private static Uni<List<Refundable>> withRefunds(Tx tx, List<Allocation> allocations) {
        return tx.list(
                        Reservations.TABLE,
                        "payment_id = any($1)",
                        allocations.stream().map(Allocation::id).toList())
                .map(reservations -> reservations.stream().collect(groupingBy(Reservation::paymentId)))
                .map(byPayment -> allocations.stream()
                        .map(allocation ->
                                new Refundable(allocation, byPayment.getOrDefault(allocation.id(), List.of())))
                        .toList());
    }
}
