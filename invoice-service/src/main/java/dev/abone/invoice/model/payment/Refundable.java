package dev.abone.invoice.model.payment;

import dev.abone.values.money.Money;
import java.util.List;
import java.util.function.Function;

/** What is left to pay back of one payment. */
public record Refundable(Allocation allocation, List<Reservation> reservations) {
    public Money left() {
        return allocation
                .toInvoice()
                .plus(allocation.toBalance())
                .minus(sum(Reservation::amount))
                .atLeastZero();
    }

    /** What a credit note can still take back of the part that paid the invoice. */
    public Money leftOnInvoice() {
        return allocation
                .toInvoice()
                .minus(Money.sum(allocation.currency(), reservations, Reservation::fromInvoice))
                .min(left());
    }

    /** What it paid too much, less what has left the customer's balance through it. Below nothing, the rest was its invoice's credit. */
    public Money excessLeft() {
        return allocation
                .toBalance()
                .minus(sum(out -> out.creditNoteId() == null ? out.amount().minus(out.fromInvoice()) : out.amount()));
    }

    private Money sum(Function<Reservation, Money> amount) {
        return Money.sum(
                allocation.currency(),
                reservations.stream()
                        .filter(reservation -> reservation.status() != Reservation.Status.FAILED)
                        .toList(),
                amount);
    }
}
