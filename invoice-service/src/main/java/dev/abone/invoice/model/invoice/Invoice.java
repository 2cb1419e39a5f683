package dev.abone.invoice.model.invoice;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.event.SiteData;
import dev.abone.contracts.event.TaxFactors;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param number with {@code issue_date}, given on issue
 * @param lateInvoiceId of a late fee, the invoice that was late
 * @param enteredLines of an invoice made by hand, as they were typed
 * @param amountPaid payments and the customer's balance, up to the total
 * @param amountCredited all its credit notes
 * @param amountWaived the part of those that came off what was owed, and was not given back as money
 * @param exchangeRate to the base currency, frozen on issue; null while none is known
 * @param fiscalInvoice whether it needs an e-Fatura or e-Arşiv document
 * @param fiscalOverdueOn when it was announced as a violation of the 7-day rule
 */
@RecordBuilder
public record Invoice(
        UUID id,
        long version,
        UUID customerId,
        @Nullable String number,
        InvoiceStatus status,
        String kind,
        @Nullable UUID subscriptionId,
        long subscriptionVersion,
        @Nullable UUID periodId,
        @Nullable Period period,
        @Nullable SiteData site,
        BillData.@Nullable Terms terms,
        @Nullable UUID quoteId,
        @Nullable UUID lateInvoiceId,
        Party seller,
        Party buyer,
        @Nullable LocalDate issueDate,
        @Nullable LocalDate dueDate,
        Currency currency,
        @Nullable List<LineInput> enteredLines,
        List<Line> lines,
        @Nullable String couponCode,
        @Nullable String taxExemption,
        @Nullable TaxFactors taxFactors,
        Money subtotal,
        Money discount,
        Money tax,
        Money total,
        Money amountPaid,
        Money amountCredited,
        Money amountWaived,
        Money amountWrittenOff,
        Money balance,
        @Nullable Currency baseCurrency,
        @Nullable BigDecimal exchangeRate,
        @Nullable LocalDate exchangeRateDate,
        @Nullable LocalDate paidOn,
        @Nullable LocalDate reopenedOn,
        @Nullable LocalDate cancelledOn,
        @Nullable String closeReason,
        @Nullable String notes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String internalNotes,
        boolean fiscalInvoice,
        @Nullable FiscalDocument fiscalDocument,
        @Nullable LocalDate fiscalOverdueOn,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        @Nullable Integer graceDays,
        @Nullable LocalDate billingRun,
        Instant createdAt)
        implements Entity, CustomerOwned, InvoiceBuilder.With {

    /** A draft with no lines yet. */
    public static InvoiceBuilder blank(UUID id, UUID customerId, Currency currency, Instant now) {
        Money zero = Money.zero(currency);
        return InvoiceBuilder.builder()
                .id(id)
                .version(1)
                .customerId(customerId)
                .status(InvoiceStatus.DRAFT)
                .kind("manual")
                .currency(currency)
                .amountPaid(zero)
                .amountCredited(zero)
                .amountWaived(zero)
                .amountWrittenOff(zero)
                .dunningPolicy("contract")
                .createdAt(now);
    }

    public Invoice priced(Totals totals) {
        return with().lines(totals.lines())
                .subtotal(totals.subtotal())
                .discount(totals.discount())
                .tax(totals.tax())
                .total(totals.total())
                .balance(totals.total())
                .build();
    }

    public Totals totals() {
        return new Totals(currency, lines);
    }

    /** Tax by rate. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public List<TaxAmount> taxes() {
        return totals().taxes();
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean rateMissing() {
        return status != InvoiceStatus.DRAFT && exchangeRate == null;
    }

    /** What has been paid, and not given back by a credit note. */
    public Money refundable() {
        return amountPaid.minus(amountCredited.minus(amountWaived));
    }

    /** The most that further credit notes against it can come to. */
    public Money creditable() {
        return cancelledOn == null ? total.minus(amountCredited) : Money.zero(currency);
    }

    /** With the balance and the status that its amounts and dates give today. */
    public Invoice settledAsOf(LocalDate today) {
        Money left = total.minus(amountPaid).minus(amountWaived).minus(amountWrittenOff);
        InvoiceStatus now = statusWith(left, today);
        return with().balance(left)
                .status(now)
                .paidOn((now == InvoiceStatus.PAID && paidOn == null) ? today : paidOn)
                .build();
    }

    /** An invoice issued after its due date is not overdue on the day that the customer first sees it. */
    private InvoiceStatus statusWith(Money left, LocalDate today) {
        if (status.isUndone()) {
            return status;
        }
        if (amountCredited.isPositive() && amountCredited.equals(total)) {
            return amountPaid.isPositive() ? InvoiceStatus.REFUNDED : InvoiceStatus.CANCELLED;
        }
        if (left.isZero()) {
            return amountWrittenOff.isPositive() ? InvoiceStatus.WRITTEN_OFF : InvoiceStatus.PAID;
        }
        if (status == InvoiceStatus.COLLECTIONS) {
            return status;
        }
        if (today.isAfter(Dates.later(requireNonNull(dueDate), requireNonNull(issueDate)))) {
            return InvoiceStatus.OVERDUE;
        }
        return amountPaid.isPositive() ? InvoiceStatus.PARTIALLY_PAID : InvoiceStatus.PENDING;
    }

    /** What a fiscal document gives as its rate; empty for an invoice in lira. */
    public Optional<BigDecimal> rateToLira() {
        Currency lira = Currency.getInstance("TRY");
        if (currency.equals(lira)) {
            return Optional.empty();
        }
        if (exchangeRate == null || !lira.equals(baseCurrency)) {
            throw Problem.invalid("exchange_rate", "to TRY is required for a fiscal document");
        }
        return Optional.of(exchangeRate);
    }

    /** The tax office has its record, so it can be undone only by a credit note, and not cancelled. */
    public boolean isOnRecord() {
        return fiscalDocument != null && total.isPositive();
    }

    /** Once it is paid and has its fiscal document, only a refund or a lost dispute may touch it. */
    public Invoice requireUnlocked(String done) {
        if (fiscalDocument != null && status == InvoiceStatus.PAID) {
            throw Problem.conflict(
                    "invoice_fiscalised",
                    "The invoice is paid and has a fiscal document, so " + done
                            + ". It can be changed only by a refund.");
        }
        return this;
    }

    public Problem refusal(String done) {
        return Problem.conflict("wrong_status", "An invoice that is " + status.code() + " cannot be " + done + ".");
    }

    public boolean isVisibleTo(Caller caller) {
        return caller.isStaff() || status != InvoiceStatus.DRAFT;
    }

    public Invoice shownTo(Caller caller) {
        return caller.isStaff()
                ? this
                : with().internalNotes(null)
                        .closeReason(null)
                        .fiscalOverdueOn(null)
                        .build();
    }

    public InvoiceData asEvent() {
        return new InvoiceData(
                id,
                customerId,
                version,
                requireNonNull(number),
                status.code(),
                kind,
                subscriptionId,
                subscriptionVersion,
                period,
                requireNonNull(issueDate),
                requireNonNull(dueDate),
                paidOn,
                reopenedOn,
                currency,
                subtotal,
                discount,
                tax,
                total,
                amountPaid,
                amountCredited,
                balance,
                taxFactors,
                collection,
                paymentMethodId,
                dunningPolicy,
                graceDays,
                billingRun);
    }
}
