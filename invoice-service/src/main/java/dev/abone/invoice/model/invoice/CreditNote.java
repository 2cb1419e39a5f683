package dev.abone.invoice.model.invoice;

import dev.abone.contracts.event.CreditNoteData;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A correction, in a series of its own. Its amounts are positive, and its total is split three ways.
 *
 * @param invoiceId null for days that no invoice here billed, such as those paid before an import
 * @param unusedDays whether a subscription gave back days, as against a note that staff asked for
 * @param toInvoice came off what was owed or written off
 * @param toBalance went to the customer's balance
 * @param toRefund is paid back
 */
@RecordBuilder
public record CreditNote(
        UUID id,
        UUID customerId,
        String number,
        @Nullable UUID invoiceId,
        @Nullable String invoiceNumber,
        @Nullable UUID subscriptionId,
        Party seller,
        Party buyer,
        LocalDate issueDate,
        @Nullable String reason,
        Currency currency,
        List<Line> lines,
        Money subtotal,
        Money tax,
        Money total,
        Money toInvoice,
        Money toBalance,
        Money toRefund,
        boolean unusedDays,
        Instant createdAt)
        implements Identified, CustomerOwned {

    public CreditNote {
        unusedDays |= invoiceId == null;
    }

    /** With the whole total going to the balance. */
    public static CreditNoteBuilder of(UUID id, String number, Totals totals, LocalDate today, Instant now) {
        Money zero = Money.zero(totals.currency());
        return CreditNoteBuilder.builder()
                .id(id)
                .number(number)
                .issueDate(today)
                .currency(totals.currency())
                .lines(totals.lines())
                .subtotal(totals.subtotal())
                .tax(totals.tax())
                .total(totals.total())
                .toInvoice(zero)
                .toBalance(totals.total())
                .toRefund(zero)
                .createdAt(now);
    }

    public Totals totals() {
        return new Totals(currency, lines);
    }

    /** The note is first owed to the customer as a whole; from there its parts go on. */
    public Journal journal() {
        return new Journal(issueDate, id, customerId, invoiceId)
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.REVENUE, Account.CUSTOMER_CREDIT, subtotal)
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.VAT_PAYABLE, Account.CUSTOMER_CREDIT, tax);
    }

    public CreditNoteData asEvent() {
        return new CreditNoteData(
                id,
                customerId,
                1,
                number,
                invoiceId,
                issueDate,
                currency,
                subtotal,
                tax,
                total,
                toInvoice,
                toBalance,
                toRefund);
    }
}
