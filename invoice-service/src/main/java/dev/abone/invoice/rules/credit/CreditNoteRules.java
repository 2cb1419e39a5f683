package dev.abone.invoice.rules.credit;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.CreditNoteBuilder;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.rules.books.Books;
import dev.abone.values.money.Money;
import java.util.List;

/** Where a credit note's total goes: off what is owed, then off what was written off, and what was paid goes back. */
public final class CreditNoteRules {
    private CreditNoteRules() {}

    /** The part of a note that would be given back as money. */
    public static Money paidPart(Invoice invoice, Money total) {
        return total.minus(invoice.balance()).minus(invoice.amountWrittenOff()).atLeastZero();
    }

    /** {@code givenBack} is at most what is refundable, and {@code refunded} the part of it that does not stay on the balance. */
    public static CreditNote book(
            Books books, Invoice invoice, CreditNoteBuilder numbered, Money givenBack, Money refunded) {
        Money waived = numbered.total().minus(givenBack);
        Money offBalance = waived.min(invoice.balance());
        Money offBadDebt = waived.minus(offBalance);
        CreditNote note = numbered.customerId(invoice.customerId())
                .invoiceId(invoice.id())
                .invoiceNumber(invoice.number())
                .subscriptionId(invoice.subscriptionId())
                .seller(invoice.seller())
                .buyer(invoice.buyer())
                .toInvoice(waived)
                .toBalance(givenBack.minus(refunded))
                .toRefund(refunded)
                .build();
        Journal journal = note.journal()
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.CUSTOMER_CREDIT, Account.RECEIVABLES, offBalance)
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.CUSTOMER_CREDIT, Account.BAD_DEBT, offBadDebt);
        books.add(note, journal.entries());
        Invoice after = invoice.with()
                .amountCredited(invoice.amountCredited().plus(note.total()))
                .amountWaived(invoice.amountWaived().plus(waived))
                .amountWrittenOff(invoice.amountWrittenOff().minus(offBadDebt))
                .build()
                .settledAsOf(note.issueDate());
        if (books.move(new Movement(after, List.of())).status() == InvoiceStatus.CANCELLED) {
            CancelAndWriteOffRules.takeFeesAlong(books, after);
        }
        return note;
    }
}
