package dev.abone.subscription.model.billing;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An invoice that a subscription asked for, and what became of it. It has the invoice's id.
 *
 * @param periodStart as it was billed. A period may move later, and never earlier
 * @param discount as priced, so with any tax that prices include
 * @param subtotal after the discount
 * @param carried the lines that had waited for this invoice, and wait again if it is called off
 * @param overdue set once dunning has found it unpaid after its due date
 * @param closedOn when it was withdrawn, for {@code withdrawn_for}; without that, when it was sent as a credit note, which expects no invoice
 * @param invoiceVersion the latest version of the invoice that is reflected here
 */
@RecordBuilder
public record Bill(
        UUID id,
        long version,
        UUID subscriptionId,
        @Nullable UUID periodId,
        @Nullable LocalDate periodStart,
        Status status,
        boolean overdue,
        Currency currency,
        Money discount,
        Money credited,
        Money subtotal,
        Money tax,
        Money total,
        @Nullable LocalDate paidOn,
        long invoiceVersion,
        List<PendingLine> carried,
        BillData request,
        @Nullable LocalDate closedOn,
        @Nullable String withdrawnFor)
        implements Entity, BillBuilder.With {

    public enum Status implements Coded {
        PENDING,
        FAILED,
        PAID,
        WRITTEN_OFF,
        CANCELLED;

        /** A bill's status moves with its invoice's, except that the rules may withdraw it, which cancels it at once. */
        public static Status following(InvoiceData invoice, boolean paymentFailed) {
            if (invoice.is(InvoiceStatus.PAID)) {
                return PAID;
            }
            if (invoice.is(InvoiceStatus.WRITTEN_OFF)) {
                return WRITTEN_OFF;
            }
            if (invoice.is(InvoiceStatus.CANCELLED) || invoice.is(InvoiceStatus.REFUNDED)) {
                return CANCELLED;
            }
            return paymentFailed ? FAILED : PENDING;
        }
    }

    public static Bill of(Subscription subscription, BillData request, List<PendingLine> carried) {
        Amounts amounts = subscription.taxed(Money.sum(request.currency(), request.lines(), BillData.Line::amount)
                .atLeastZero());
        Money zero = Money.zero(request.currency());
        return new Bill(
                request.invoiceId(),
                1,
                subscription.id(),
                request.periodId(),
                request.period() == null ? null : request.period().start(),
                Status.PENDING,
                false,
                request.currency(),
                zero,
                zero,
                amounts.subtotal(),
                amounts.tax(),
                amounts.total(),
                null,
                0,
                carried,
                request,
                null,
                null);
    }

    /** Old news moves no bill. A cancelled one stays so, unless it was sent as a credit note and became an invoice after all. */
    public boolean mayFollow(InvoiceData invoice) {
        return invoice.version() >= invoiceVersion && (status != Status.CANCELLED || isCreditNote());
    }

    public @Nullable UUID planId() {
        return request.terms() == null ? null : request.terms().planId();
    }

    /** The sum of the lines that a discount is spread over. */
    public Money charges() {
        return Money.sum(currency, request.lines(), line -> line.amount().atLeastZero());
    }

    public boolean isOpen() {
        return status == Status.PENDING || status == Status.FAILED;
    }

    /** Whether it was sent as a credit note, and no invoice has come of it. */
    public boolean isCreditNote() {
        return closedOn != null && withdrawnFor == null;
    }

    /** What the invoice service has been asked about it. */
    public List<BillOrder> orders(LocalDate day) {
        BillOrder first =
                new BillOrder(isCreditNote() ? BillOrder.Kind.CREDIT : BillOrder.Kind.INVOICE, request, day, null);
        return withdrawnFor == null
                ? List.of(first)
                : List.of(first, new BillOrder(BillOrder.Kind.WITHDRAW, request, day, withdrawnFor));
    }
}
