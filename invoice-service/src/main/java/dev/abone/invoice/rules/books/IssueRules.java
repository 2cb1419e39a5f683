package dev.abone.invoice.rules.books;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.BillData;
import dev.abone.invoice.model.currency.ExchangeRate;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a priced draft its number and its rate, posts it, and applies the customer's balance to it. */
public final class IssueRules {
    private IssueRules() {}

    public static Invoice draftFor(
            BillData bill, Totals totals, @Nullable String couponCode, IssueContext day, Instant now) {
        Invoice draft = Invoice.blank(bill.invoiceId(), bill.customerId(), bill.currency(), now)
                .kind(bill.kind())
                .lateInvoiceId(bill.lateInvoiceId())
                .subscriptionId(bill.subscriptionId())
                .subscriptionVersion(bill.version())
                .periodId(bill.periodId())
                .period(bill.period())
                .site(bill.site())
                .terms(bill.terms())
                .dueDate(bill.dueDate())
                .couponCode(couponCode)
                .taxFactors(day.taxPolicy(bill.customerId()).factors(bill.vatRate()))
                .fiscalInvoice(bill.fiscalInvoice())
                .collection(bill.collection())
                .paymentMethodId(bill.paymentMethodId())
                .dunningPolicy(bill.dunningPolicy())
                .graceDays(bill.graceDays())
                .billingRun(bill.billingRun())
                .build();
        return day.price(draft, totals);
    }

    /** A rate that is missing does not hold the invoice up, and is never taken as 1. */
    public static Movement issue(Invoice draft, String number, Money credit, IssueContext day) {
        LocalDate today = day.today();
        Money applied = credit.min(draft.total());
        Optional<ExchangeRate> rate = Optional.ofNullable(day.rates().get(draft.currency()));
        Invoice invoice = draft.with()
                .number(number)
                .issueDate(today)
                .dueDate(requireNonNullElse(
                        draft.dueDate(), today.plusDays(day.company().paymentTermsDays())))
                .amountPaid(applied)
                .baseCurrency(day.company().baseCurrency())
                .exchangeRate(
                        draft.currency().equals(day.company().baseCurrency())
                                ? BigDecimal.ONE
                                : rate.map(ExchangeRate::rate).orElse(null))
                .exchangeRateDate(rate.map(ExchangeRate::date).orElse(null))
                .fiscalInvoice(draft.fiscalInvoice() || draft.tax().isPositive())
                .build()
                .settledAsOf(today);
        Journal journal = new Journal(today, invoice.id(), invoice.customerId(), invoice.id())
                .move(
                        LedgerEntry.Reason.ISSUE,
                        Account.RECEIVABLES,
                        Account.REVENUE,
                        invoice.total().minus(invoice.tax()))
                .move(LedgerEntry.Reason.ISSUE, Account.RECEIVABLES, Account.VAT_PAYABLE, invoice.tax())
                .move(LedgerEntry.Reason.BALANCE_APPLIED, Account.CUSTOMER_CREDIT, Account.RECEIVABLES, applied);
        return new Movement(invoice, journal.entries());
    }
}
