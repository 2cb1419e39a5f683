package dev.abone.invoice.rules.refund;

import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.rules.books.Books;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where the money of a lost dispute, or of a payment recorded by mistake, comes from: first what the payment left on the
 * customer's balance, then its invoice, which is owed again.
 *
 * What neither covers, because it was spent or refunded already, is bad debt.
 *
 * @param noted as a paid refund, so that it cannot be refunded too; null where nothing was left of the payment
 */
public record TakeBack(List<LedgerEntry> entries, @Nullable Reservation noted) {

    public record Cause(
            UUID id,
            LedgerEntry.Reason reason,
            PaymentData payment,
            Money amount,
            @Nullable String note) {}

    /** Reopens the invoice in the books. The entries are the caller's to post. */
    public static TakeBack of(Books books, PaymentRemainder remainder, Cause cause) {
        boolean reversal = cause.reason() == LedgerEntry.Reason.REVERSAL;
        if (reversal) {
            remainder.invoice().ifPresent(invoice -> invoice.requireUnlocked("its payments cannot be reversed"));
        }
        Money amount = cause.amount();
        Optional<Invoice> invoice =
                remainder.invoice().filter(found -> !found.status().isUndone());
        Money fromBalance = amount.min(remainder.onBalance());
        Money fromInvoice = invoice.isEmpty()
                ? Money.zero(amount.currency())
                : amount.min(remainder.payment().left()).minus(fromBalance).min(remainder.onInvoice());
        Money loss = amount.minus(fromBalance).minus(fromInvoice);
        if (reversal && loss.isPositive()) {
            throw Problem.conflict(
                    "credit_spent",
                    loss + " of this payment has been spent from the customer's balance, refunded or disputed.");
        }
        if (fromInvoice.isPositive()) {
            books.move(new Movement(reopened(invoice.orElseThrow(), fromInvoice, reversal, books.today()), List.of()));
        }
        PaymentData payment = cause.payment();
        Account held = Account.receiving(payment.method());
        Money noted = amount.min(remainder.payment().left());
        return new TakeBack(
                new Journal(books.today(), cause.id(), payment.customerId(), payment.invoiceId())
                        .move(cause.reason(), Account.CUSTOMER_CREDIT, held, fromBalance)
                        .move(cause.reason(), Account.RECEIVABLES, held, fromInvoice)
                        .move(cause.reason(), Account.BAD_DEBT, held, loss)
                        .entries(),
                noted.isPositive()
                        ? Reservation.of(
                                        cause.id(),
                                        remainder.payment().allocation(),
                                        null,
                                        noted,
                                        fromInvoice,
                                        cause.note())
                                .withStatus(Reservation.Status.PAID)
                        : null);
    }

    /** One that a dispute reopens is never charged automatically. */
    private static Invoice reopened(Invoice invoice, Money amount, boolean reversal, LocalDate today) {
        return invoice.with()
                .amountPaid(invoice.amountPaid().minus(amount))
                .paidOn(null)
                .reopenedOn(today)
                .collection(reversal ? invoice.collection() : null)
                .build()
                .settledAsOf(today);
    }
}
