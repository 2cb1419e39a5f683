package dev.abone.invoice.rules.settlement;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which an invoice is given up without being paid. */
public final class ClosingRules {
    private ClosingRules() {}

    /** It should not have been issued: revenue and VAT are reversed, and what was paid becomes the customer's credit. */
    public static Movement cancel(Invoice invoice, @Nullable String reason, LocalDate today) {

        Money zero = Money.zero(invoice.currency());
        Journal journal = journal(invoice, today)
                .move(
                        LedgerEntry.Reason.CANCELLATION,
                        Account.REVENUE,
                        Account.RECEIVABLES,
                        invoice.total().minus(invoice.tax()))
                .move(LedgerEntry.Reason.CANCELLATION, Account.VAT_PAYABLE, Account.RECEIVABLES, invoice.tax())
                .move(
                        LedgerEntry.Reason.CANCELLATION,
                        Account.RECEIVABLES,
                        Account.CUSTOMER_CREDIT,
                        invoice.amountPaid())
                .move(
                        LedgerEntry.Reason.CANCELLATION,
                        Account.RECEIVABLES,
                        Account.BAD_DEBT,
                        invoice.amountWrittenOff());
        Invoice cancelled = invoice.with()
                .status(InvoiceStatus.CANCELLED)
                .amountPaid(zero)
                .amountWrittenOff(zero)
                .balance(zero)
                .paidOn(null)
                .cancelledOn(today)
                .closeReason(reason)
                .build();
        return new Movement(cancelled, journal.entries());
    }

    /** It was rightly issued and will not be paid: the balance becomes bad debt. */
    public static Movement writeOff(Invoice invoice, @Nullable String reason, LocalDate today) {
        // A cause is posted once, and an invoice that was reopened may have been written off before.
        Journal journal = new Journal(
                        today,
                        invoice.reopenedOn() == null ? invoice.id() : Ids.next(),
                        invoice.customerId(),
                        invoice.id())
                .move(LedgerEntry.Reason.WRITE_OFF, Account.BAD_DEBT, Account.RECEIVABLES, invoice.balance());
        Invoice writtenOff = invoice.with()
                .amountWrittenOff(invoice.amountWrittenOff().plus(invoice.balance()))
                .closeReason(reason)
                .build();
        return new Movement(writtenOff.settledAsOf(today), journal.entries());
    }

    /** It stays owed and payable, and dunning leaves it alone. */
    public static Movement toCollections(Invoice invoice, @Nullable String reason) {
        return new Movement(
                invoice.with()
                        .status(InvoiceStatus.COLLECTIONS)
                        .closeReason(reason)
                        .build(),
                List.of());
    }

    public static Invoice requireOpen(Invoice invoice, String done) {
        if (!invoice.status().isOpen()) {
            throw invoice.refusal(done);
        }
        return invoice;
    }

    private static Journal journal(Invoice invoice, LocalDate today) {
        return new Journal(today, invoice.id(), invoice.customerId(), invoice.id());
    }
}
