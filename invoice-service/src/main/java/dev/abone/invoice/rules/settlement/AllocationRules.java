package dev.abone.invoice.rules.settlement;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Allocation;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Money that has arrived is never refused: it pays the invoice, then recovers a write-off, and the rest is credit. */
public final class AllocationRules {
    public record Outcome(Allocation allocation, Optional<Invoice> invoice, List<LedgerEntry> entries) {}

    private AllocationRules() {}

    /** What the old spreadsheet was paid has had its fiscal document the old way. */
    public static Outcome allocate(PaymentData payment, Optional<Invoice> invoice, LocalDate today) {
        Money zero = Money.zero(payment.currency());
        PaymentSplit split = PaymentSplit.of(payment.amount(), invoice);
        Money toInvoice = split.toInvoice();
        Money excess = payment.amount().minus(toInvoice);
        Account held = Account.receiving(payment.method());
        Journal journal = new Journal(payment.date(), payment.id(), payment.customerId(), payment.invoiceId())
                .move(LedgerEntry.Reason.PAYMENT, held, Account.RECEIVABLES, split.owed())
                .move(LedgerEntry.Reason.PAYMENT, held, Account.BAD_DEBT, split.recovered())
                .move(LedgerEntry.Reason.PAYMENT, held, Account.CUSTOMER_CREDIT, excess)
                .move(LedgerEntry.Reason.FEE, Account.PROVIDER_FEES, held, requireNonNullElse(payment.fee(), zero));
        return new Outcome(
                new Allocation(
                        payment.id(), payment.customerId(), payment.invoiceId(), payment.currency(), toInvoice, excess),
                invoice.map(before -> toInvoice.isZero()
                        ? before
                        : paid(before, toInvoice, split.recovered(), payment.date(), today)
                                .withFiscalInvoice(before.fiscalInvoice() && !payment.imported())),
                journal.entries());
    }

    public static Movement applyBalance(Invoice invoice, Money credit, @Nullable BigDecimal wanted, LocalDate today) {
        Money most = credit.min(invoice.balance());
        if (most.isZero()) {
            throw Problem.conflict("no_balance", "The customer has no balance in " + invoice.currency() + ".");
        }
        Money amount = wanted == null ? most : Money.given("amount", wanted, invoice.currency());
        if (amount.compareTo(most) > 0) {
            throw Problem.invalid(
                    "amount", "must not be more than " + most + ", which the customer has and the invoice owes");
        }
        Journal journal = new Journal(today, Ids.next(), invoice.customerId(), invoice.id())
                .move(LedgerEntry.Reason.BALANCE_APPLIED, Account.CUSTOMER_CREDIT, Account.RECEIVABLES, amount);
        return new Movement(paid(invoice, amount, Money.zero(invoice.currency()), today, today), journal.entries());
    }

    public static Invoice paid(Invoice before, Money amount, Money recovered, LocalDate paidOn, LocalDate today) {
        Invoice after = before.with()
                .amountPaid(before.amountPaid().plus(amount))
                .amountWrittenOff(before.amountWrittenOff().minus(recovered))
                .build()
                .settledAsOf(today);
        return after.status() == InvoiceStatus.PAID ? after.withPaidOn(paidOn) : after;
    }
}
