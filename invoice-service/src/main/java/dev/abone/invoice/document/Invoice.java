package dev.abone.invoice.document;

import dev.abone.common.event.InvoiceData;
import dev.abone.common.event.SiteData;
import dev.abone.common.money.Money;
import dev.abone.common.time.Dates;
import dev.abone.common.time.Period;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param amountPaid payments and the customer's balance, up to the total
 * @param closeReason why it was cancelled or written off
 * @param fiscalInvoice whether it needs an e-Fatura or e-Arşiv document
 */
@RecordBuilder
public record Invoice(
        UUID id,
        long version,
        UUID customerId,
        String number,
        InvoiceStatus status,
        String kind,
        @Nullable UUID subscriptionId,
        long subscriptionVersion,
        @Nullable UUID periodId,
        @Nullable Period period,
        @Nullable SiteData site,
        Party buyer,
        LocalDate issueDate,
        LocalDate dueDate,
        Currency currency,
        List<InvoiceLine> lines,
        Money subtotal,
        Money discount,
        Money tax,
        Money total,
        Money amountPaid,
        Money amountCredited,
        Money amountWrittenOff,
        Money balance,
        @Nullable LocalDate paidOn,
        @Nullable String closeReason,
        boolean fiscalInvoice,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        @Nullable Integer graceDays,
        @Nullable LocalDate billingRun,
        Instant createdAt)
        implements Entity, CustomerOwned, InvoiceBuilder.With {

    /** With the balance and the status that its amounts and dates give today. */
    public Invoice settledAsOf(LocalDate today) {
        Money left = total.minus(amountPaid).minus(amountWrittenOff);
        return with().balance(left).status(statusWith(left, today)).build();
    }

    /** An invoice issued after its due date is not overdue on the day that the customer first sees it. */
    private InvoiceStatus statusWith(Money left, LocalDate today) {
        if (left.isZero()) {
            return amountWrittenOff.isPositive() ? InvoiceStatus.WRITTEN_OFF : InvoiceStatus.PAID;
        }
        if (today.isAfter(Dates.later(dueDate, issueDate))) {
            return InvoiceStatus.OVERDUE;
        }
        return amountPaid.isPositive() ? InvoiceStatus.PARTIALLY_PAID : InvoiceStatus.PENDING;
    }

    public InvoiceData asEvent() {
        return new InvoiceData(
                id,
                customerId,
                version,
                number,
                status.code(),
                kind,
                subscriptionId,
                subscriptionVersion,
                period,
                issueDate,
                dueDate,
                paidOn,
                currency,
                subtotal,
                discount,
                tax,
                total,
                amountPaid,
                amountCredited,
                balance,
                collection,
                paymentMethodId,
                dunningPolicy,
                graceDays,
                billingRun);
    }
}
