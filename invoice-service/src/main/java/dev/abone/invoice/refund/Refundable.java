package dev.abone.invoice.refund;

import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.invoice.settling.Allocation;
import java.util.List;

/** What is left to pay back of one payment. */
public record Refundable(Allocation allocation, List<Reservation> reservations) {

    public Money left() {
        List<Reservation> standing = reservations.stream()
                .filter(reservation -> reservation.status() != Reservation.Status.FAILED)
                .toList();
        return allocation
                .toInvoice()
                .plus(allocation.toBalance())
                .minus(Money.sum(allocation.currency(), standing, Reservation::amount));
    }

    /** What a credit note can still take back of the part that paid the invoice. */
    public Money leftOnInvoice() {
        return allocation
                .toInvoice()
                .minus(Money.sum(allocation.currency(), reservations, Reservation::fromInvoice))
                .min(left());
    }

    /**
     * The part of a refund that needs a credit note. What of the payment lies on the balance goes first and needs none.
     * Money that was credited to the balance and spent cannot be refunded too.
     */
    public Money partFromInvoice(Money amount, Money invoiceRefundable, Money balance) {
        if (amount.compareTo(left()) > 0) {
            throw Problem.invalid("amount", "must not be more than the " + left() + " that is left of the payment")
                    .coded("refund_too_large");
        }
        Money onInvoice = leftOnInvoice().min(invoiceRefundable);
        Money fromInvoice = amount.minus(left().minus(onInvoice).min(balance)).atLeastZero();
        if (fromInvoice.compareTo(onInvoice) > 0) {
            throw Problem.conflict(
                    "credit_spent",
                    "Part of this payment went to the customer's balance and was spent. "
                            + amount.minus(fromInvoice).plus(onInvoice) + " can be refunded.");
        }
        return fromInvoice;
    }
}
