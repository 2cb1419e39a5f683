package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An invoice after a change.
 *
 * @param subscriptionVersion the version of the subscription that the collection fields come from
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record InvoiceData(
        UUID id,
        UUID customerId,
        long version,
        String number,
        String status,
        String kind,
        @Nullable UUID subscriptionId,
        long subscriptionVersion,
        @Nullable Period period,
        LocalDate issueDate,
        LocalDate dueDate,
        @Nullable LocalDate paidOn,
        @Nullable LocalDate reopenedOn,
        Currency currency,
        Money subtotal,
        Money discount,
        Money tax,
        Money total,
        Money amountPaid,
        Money amountCredited,
        Money balance,
        @Nullable TaxFactors taxFactors,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        @Nullable Integer graceDays,
        @Nullable LocalDate billingRun)
        implements EventData.OfCustomer {
    /** The kind of an invoice for a past month that an import found unpaid. It is not mailed, and dunning waits for staff. */
    public static final String IMPORTED = "imported";

    public static final EventType<InvoiceData> ISSUED = type("issued");
    public static final EventType<InvoiceData> UPDATED = type("updated");
    public static final EventType<InvoiceData> PAID = type("paid");
    public static final EventType<InvoiceData> PAYMENT_FAILED = type("payment_failed");
    public static final EventType<InvoiceData> OVERDUE = type("overdue");
    public static final EventType<InvoiceData> CANCELLED = type("cancelled");
    public static final EventType<InvoiceData> WRITTEN_OFF = type("written_off");

    public static final EventType<InvoiceData> REFUNDED = type("refunded");
    public static final EventType<InvoiceData> SEND_REQUESTED =
            new EventType<>(Topic.TO_DUNNING, "invoice.send_requested", InvoiceData.class);

    public boolean is(InvoiceStatus asked) {
        return status.equals(asked.code());
    }

    private static EventType<InvoiceData> type(String what) {
        return new EventType<>(Topic.INVOICE, "invoice." + what, InvoiceData.class);
    }
}
