package dev.abone.invoice.creditnote;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.event.BillData;
import dev.abone.common.money.Money;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Identified;
import dev.abone.invoice.document.InvoiceLine;
import dev.abone.invoice.document.Party;
import dev.abone.invoice.issuing.Issuing;
import dev.abone.invoice.ledger.Account;
import dev.abone.invoice.ledger.Journal;
import dev.abone.invoice.ledger.LedgerEntry;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Money given back, in a series of its own. Its amounts are positive. */
public record CreditNote(
        UUID id,
        UUID customerId,
        String number,
        @Nullable UUID subscriptionId,
        Party buyer,
        LocalDate issueDate,
        String reason,
        Currency currency,
        List<InvoiceLine> lines,
        Money subtotal,
        Money tax,
        Money total,
        Instant createdAt)
        implements Identified, CustomerOwned {

    static CreditNote of(BillData credit, Party buyer, String number, LocalDate today, Instant now) {
        List<BillData.Line> given = credit.lines().stream()
                .map(l -> new BillData.Line(
                        l.description(),
                        l.quantity(),
                        l.unitPrice().negate(),
                        l.amount().negate(),
                        l.period()))
                .toList();
        List<InvoiceLine> lines = Issuing.taxed(given, requireNonNullElse(credit.vatRate(), BigDecimal.ZERO));
        Money subtotal = Money.sum(credit.currency(), lines, InvoiceLine::amount);
        Money tax = Money.sum(credit.currency(), lines, InvoiceLine::tax);
        return new CreditNote(
                credit.invoiceId(),
                credit.customerId(),
                number,
                credit.subscriptionId(),
                buyer,
                today,
                credit.kind(),
                credit.currency(),
                lines,
                subtotal,
                tax,
                subtotal.plus(tax),
                now);
    }

    List<LedgerEntry> entries() {
        return new Journal(issueDate, id, customerId, null)
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.REVENUE, Account.CUSTOMER_CREDIT, subtotal)
                .move(LedgerEntry.Reason.CREDIT_NOTE, Account.VAT_PAYABLE, Account.CUSTOMER_CREDIT, tax)
                .entries();
    }
}
