package dev.abone.invoice.issuing;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.event.BillData;
import dev.abone.common.money.Money;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceBuilder;
import dev.abone.invoice.document.InvoiceLine;
import dev.abone.invoice.document.Movement;
import dev.abone.invoice.document.Party;
import dev.abone.invoice.ledger.Account;
import dev.abone.invoice.ledger.Journal;
import dev.abone.invoice.ledger.LedgerEntry;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;

/** Makes the invoice for a bill, and applies the customer's balance to it. */
public final class Issuing {
    private Issuing() {}

    public static Movement issue(
            BillData bill, Party buyer, String number, Money credit, LocalDate today, Instant now) {
        Currency currency = bill.currency();
        List<InvoiceLine> lines = taxed(bill.lines(), requireNonNullElse(bill.vatRate(), BigDecimal.ZERO));
        Money subtotal = Money.sum(currency, lines, InvoiceLine::amount);
        Money tax = Money.sum(currency, lines, InvoiceLine::tax);
        Money total = subtotal.plus(tax);
        Money applied = credit.min(total);
        Invoice invoice = InvoiceBuilder.builder()
                .id(bill.invoiceId())
                .version(1)
                .customerId(bill.customerId())
                .number(number)
                .kind(bill.kind())
                .subscriptionId(bill.subscriptionId())
                .subscriptionVersion(bill.version())
                .periodId(bill.periodId())
                .period(bill.period())
                .site(bill.site())
                .buyer(buyer)
                .issueDate(today)
                .dueDate(bill.dueDate())
                .currency(currency)
                .lines(lines)
                .subtotal(subtotal)
                .discount(Money.zero(currency))
                .tax(tax)
                .total(total)
                .amountPaid(applied)
                .amountCredited(Money.zero(currency))
                .graceDays(bill.graceDays())
                .amountWrittenOff(Money.zero(currency))
                .paidOn(applied.equals(total) ? today : null)
                .fiscalInvoice(bill.fiscalInvoice() || tax.isPositive())
                .collection(bill.collection())
                .paymentMethodId(bill.paymentMethodId())
                .dunningPolicy(bill.dunningPolicy())
                .billingRun(bill.billingRun())
                .createdAt(now)
                .build()
                .settledAsOf(today);
        Journal journal = new Journal(today, invoice.id(), invoice.customerId(), invoice.id())
                .move(LedgerEntry.Reason.ISSUE, Account.RECEIVABLES, Account.REVENUE, subtotal)
                .move(LedgerEntry.Reason.ISSUE, Account.RECEIVABLES, Account.VAT_PAYABLE, tax)
                .move(LedgerEntry.Reason.BALANCE_APPLIED, Account.CUSTOMER_CREDIT, Account.RECEIVABLES, applied);
        return new Movement(invoice, journal.entries());
    }

    public static List<InvoiceLine> taxed(List<BillData.Line> lines, BigDecimal rate) {
        Iterator<Money> taxes = Taxation.taxOf(lines.stream()
                        .map(line -> new Taxation.Taxable(line.amount(), rate))
                        .toList())
                .iterator();
        return lines.stream()
                .map(line -> new InvoiceLine(
                        line.description(),
                        line.quantity(),
                        line.unitPrice(),
                        line.amount(),
                        rate,
                        taxes.next(),
                        line.period()))
                .toList();
    }
}
