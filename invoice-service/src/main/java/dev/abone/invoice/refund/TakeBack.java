package dev.abone.invoice.refund;

import dev.abone.common.money.Money;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceStatus;
import dev.abone.invoice.ledger.Account;
import dev.abone.invoice.ledger.Journal;
import dev.abone.invoice.ledger.LedgerEntry;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Where the money of a lost dispute, or of a payment recorded by mistake, comes from: first what the payment left on the
 * customer's balance, then its invoice, which is owed again.
 *
 * @param loss what neither covers, because it was spent or refunded already
 */
public record TakeBack(Money fromBalance, Money fromInvoice, Money loss) {

    public static TakeBack of(Money amount, Refundable payment, Optional<Invoice> invoice, Money balance) {
        Money onInvoice = invoice.filter(found -> found.status() != InvoiceStatus.CANCELLED)
                .map(Invoice::refundable)
                .orElse(Money.zero(amount.currency()))
                .min(payment.leftOnInvoice());
        Money fromBalance =
                amount.min(payment.left().minus(onInvoice)).min(balance).atLeastZero();
        Money fromInvoice = amount.minus(fromBalance).min(onInvoice);
        return new TakeBack(fromBalance, fromInvoice, amount.minus(fromBalance).minus(fromInvoice));
    }

    List<LedgerEntry> entries(Journal journal, LedgerEntry.Reason reason, Account held) {
        return journal.move(reason, Account.CUSTOMER_CREDIT, held, fromBalance)
                .move(reason, Account.RECEIVABLES, held, fromInvoice)
                .move(reason, Account.BAD_DEBT, held, loss)
                .entries();
    }

    /** One that a dispute reopens is never charged automatically. */
    Invoice reopen(Invoice invoice, LedgerEntry.Reason reason, LocalDate today) {
        if (fromInvoice.isZero()) {
            return invoice;
        }
        return invoice.with()
                .amountPaid(invoice.amountPaid().minus(fromInvoice))
                .paidOn(null)
                .reopenedOn(today)
                .collection(reason == LedgerEntry.Reason.DISPUTE ? null : invoice.collection())
                .build()
                .settledAsOf(today);
    }
}
