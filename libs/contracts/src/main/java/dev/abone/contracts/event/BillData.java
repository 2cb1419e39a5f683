package dev.abone.contracts.event;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What is to be invoiced. The invoice's id is fixed here, so asking twice gives one invoice.
 *
 * @param version the subscription's
 * @param vatRate null leaves the tax to the tax rules
 * @param collection null when nothing is to be collected automatically
 * @param graceDays in place of the days that the policy waits before its last step
 * @param lateInvoiceId of a late fee, the invoice that is late
 * @param billingRun the billing day that made this bill, if one did
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record BillData(
        UUID invoiceId,
        UUID customerId,
        @Nullable UUID subscriptionId,
        long version,
        String kind,
        @Nullable UUID periodId,
        @Nullable Period period,
        LocalDate dueDate,
        Currency currency,
        List<Line> lines,
        @Nullable BigDecimal vatRate,
        boolean fiscalInvoice,
        @Nullable SiteData site,
        @Nullable Terms terms,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        @Nullable Integer graceDays,
        @Nullable LocalDate billingRun,
        @Nullable UUID lateInvoiceId)
        implements EventData.OfCustomer {
    public static final EventType<BillData> PERIOD_DUE = type("period_due");

    /** Something beside a period: a plan change, a last invoice, a credit pack. */
    public static final EventType<BillData> CHARGE_DUE = type("charge_due");

    /** The lines are expected to come to less than nothing, and to become a credit note under {@code invoiceId}. */
    public static final EventType<BillData> CREDIT_DUE = type("credit_due");

    public static final EventType<BillData> LATE_FEE_DUE =
            new EventType<>(Topic.TO_INVOICE, "dunning.late_fee_due", BillData.class);

    /**
     * A charge, or with a negative amount a credit. A charge's {@code amount} is less than price x quantity where it covers part of a
     * period. A credit's is an estimate: what it comes to is decided by the line that it is cut from.
     */
    @Schema(name = "BillLine")
    public record Line(
            String description,
            BigDecimal quantity,
            Money unitPrice,
            Money amount,
            @Nullable Period period,
            @Nullable String category,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BilledDays givesBack,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            FreeDays freeDays) {
        public static final String SUBSCRIPTION = "subscription";
        public static final String ADD_ON = "add_on";

        public Line(String description, BigDecimal quantity, Money unitPrice, Money amount, @Nullable Period period) {
            this(description, quantity, unitPrice, amount, period, null, null, null);
        }

        public Line in(String newCategory) {
            return new Line(description, quantity, unitPrice, amount, period, newCategory, givesBack, freeDays);
        }

        /** Of a credit, which is one unit of its amount. */
        public Line worth(Money credit) {
            return new Line(description, quantity, credit, credit, period, category, givesBack, freeDays);
        }

        public boolean isCharge() {
            return givesBack == null && freeDays == null && amount.signum() >= 0;
        }
    }

    @Schema(name = "BilledTerms")
    public record Terms(
            @Nullable UUID planId,
            @Nullable String planCode,
            @Nullable String planName,
            String cycle) {}

    @Override
    public UUID id() {
        return requireNonNullElse(subscriptionId, invoiceId);
    }

    private static EventType<BillData> type(String what) {
        return new EventType<>(Topic.SUBSCRIPTION, "subscription." + what, BillData.class);
    }
}
