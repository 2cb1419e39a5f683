package dev.abone.payment.features.receipt;

import dev.abone.contracts.event.ReceiptData;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A customer's word that they have made a transfer: a link, which Abone never fetches, or a file. */
@RecordBuilder
public record Receipt(
        UUID id,
        long version,
        UUID customerId,
        UUID invoiceId,
        Status status,
        @Nullable String url,
        @Nullable String fileType,
        @Nullable String note,
        @Nullable String rejectionReason,
        @Nullable UUID paymentId,
        LocalDate date,
        @Nullable Instant decidedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, ReceiptBuilder.With {

    @Schema(name = "ReceiptStatus")
    public enum Status implements Coded {
        SUBMITTED,
        APPROVED,
        REJECTED
    }

    Receipt decided(Status outcome, Instant now) {
        if (status != Status.SUBMITTED) {
            throw Problem.conflict("wrong_status", "The receipt is " + status.code() + " already.");
        }
        return with().status(outcome).decidedAt(now).build();
    }

    ReceiptData asEvent() {
        return new ReceiptData(id, customerId, version, invoiceId, status.code(), rejectionReason, paymentId);
    }
}
