package dev.abone.invoice.model.fiscal;

import static java.util.Objects.requireNonNull;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.runtime.fault.BackOff;
import dev.abone.values.code.Coded;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The making of one invoice's fiscal document at the provider. It has the invoice's id.
 *
 * @param byStaff whether someone asked for it, so that it does not wait for the invoice to be paid
 * @param sentAt when the step's request last went out, for as long as its result is not known
 * @param reason why it failed, or what it waits for
 * @param totalDifference the invoice's total less its document's, where they differ
 * @param vatDifference the same for its VAT
 */
@RecordBuilder
public record FiscalRequest(
        UUID id,
        long version,
        UUID customerId,
        String invoiceNumber,
        Status status,
        Step step,
        boolean byStaff,
        @Nullable String salesInvoiceId,
        @Nullable String jobId,
        @Nullable Instant sentAt,
        int waits,
        @Nullable String reason,
        @Nullable Instant nextAt,
        @Nullable Instant leasedUntil,
        Instant createdAt,
        @Nullable BigDecimal totalDifference,
        @Nullable BigDecimal vatDifference)
        implements Entity, FiscalRequestBuilder.With {
    private static final BackOff BACK_OFF = BackOff.doubling(Duration.ofSeconds(1), 9);

    @Schema(name = "FiscalRequestStatus")
    public enum Status implements Lifecycle<Status> {
        PENDING,
        AWAITING_PAYMENT,
        FAILED,
        DONE,
        CANCELLED;

        /** Only a pending one is worked on. Staff may ask again or give up, and a buyer's rejection fails it, whatever its status. */
        @Override
        public boolean mayBecome(Status next) {
            return this == PENDING || (next != DONE && next != AWAITING_PAYMENT);
        }
    }

    @Schema(name = "FiscalRequestStep")
    public enum Step implements Coded {
        SALES_INVOICE,
        DOCUMENT,
        DELIVERY,
        PDF,
        PAYMENT
    }

    public static FiscalRequest of(Invoice invoice, boolean byStaff, Instant now) {
        return new FiscalRequest(
                invoice.id(),
                1,
                invoice.customerId(),
                requireNonNull(invoice.number()),
                Status.PENDING,
                Step.SALES_INVOICE,
                byStaff,
                null,
                null,
                null,
                0,
                null,
                now,
                null,
                now,
                null,
                null);
    }

    /** It keeps its place in the queue, so that one invoice is finished before the next is begun. */
    public FiscalRequest at(Step next) {
        return with().step(next).jobId(null).sentAt(null).waits(0).reason(null).build();
    }

    /** Looked at again after a second, then at doubling pauses of up to nine minutes, without end. */
    public FiscalRequest putOff(String why, Instant now) {
        return with().reason(why)
                .waits(waits + 1)
                .nextAt(now.plus(BACK_OFF.pause(waits)))
                .build();
    }

    public FiscalRequest differingBy(BigDecimal total, BigDecimal vat) {
        return with().totalDifference(total.signum() == 0 ? null : total)
                .vatDifference(vat.signum() == 0 ? null : vat)
                .build();
    }

    public FiscalRequest stopped(Status outcome, @Nullable String why) {
        status.requireMoveTo(outcome);
        return with().status(outcome).reason(why).nextAt(null).build();
    }

    /** What was sent is remembered, so a retry looks for it before it sends anything. */
    public FiscalRequest resumed(Instant now) {
        return with().status(Status.PENDING).waits(0).reason(null).nextAt(now).build();
    }

    public boolean mayHaveMadeDocument() {
        return step == Step.DOCUMENT && sentAt != null;
    }
}
