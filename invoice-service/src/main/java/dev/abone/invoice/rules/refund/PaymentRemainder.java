package dev.abone.invoice.rules.refund;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.payment.Allocation;
import dev.abone.invoice.model.payment.Refundable;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Where what is left of a payment now lies.
 *
 * @param onBalance what it paid too much, and what has been credited of its invoice, as far as the customer has not spent it
 */
public record PaymentRemainder(Refundable payment, Optional<Invoice> invoice, Money onBalance) {

    /** {@code payments} are all those of its invoice. */
    public static PaymentRemainder of(Books books, UUID paymentId, List<Refundable> payments) {
        Refundable payment = payments.stream()
                .filter(one -> one.allocation().id().equals(paymentId))
                .findFirst()
                .orElseThrow();
        Allocation paid = payment.allocation();
        Optional<Invoice> invoice = books.invoice(paid.invoiceId());
        Money released = invoice.filter(found -> found.cancelledOn() == null)
                .map(found -> payment.excessLeft().atLeastZero().plus(creditNotPaidOut(books, found, payments)))
                .orElse(payment.left());
        return new PaymentRemainder(
                payment,
                invoice,
                released.min(payment.left())
                        .min(books.balanceOf(paid.customerId(), paid.currency()))
                        .atLeastZero());
    }

    /** What of it still pays the invoice. */
    Money onInvoice() {
        return invoice.map(Invoice::refundable)
                .orElse(Money.zero(onBalance.currency()))
                .min(payment.leftOnInvoice());
    }

    /** In data format 1, unused days were credited by notes that name no invoice. */
    private static Money creditNotPaidOut(Books books, Invoice invoice, List<Refundable> payments) {
        Currency currency = invoice.currency();
        List<Remainders.Credit> credits = Remainders.around(books, invoice).credits();
        Money unnamed = Money.sum(
                currency,
                books.notesOf(invoice.customerId()).stream()
                        .filter(note ->
                                note.invoiceId() == null && note.currency().equals(currency))
                        .toList(),
                note -> Money.sum(
                                currency,
                                credits.stream()
                                        .filter(credit ->
                                                credit.documentId().equals(note.id()) && credit.isCutFrom(invoice.id()))
                                        .toList(),
                                credit -> credit.line().total())
                        .min(note.total()));
        Money paidOut =
                Money.sum(currency, payments, one -> one.excessLeft().negate().atLeastZero());
        return invoice.amountCredited()
                .minus(invoice.amountWaived())
                .plus(unnamed)
                .minus(paidOut)
                .atLeastZero();
    }
}
