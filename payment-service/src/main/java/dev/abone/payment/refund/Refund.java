package dev.abone.payment.refund;

import dev.abone.common.event.RefundData;
import dev.abone.common.money.Money;
import dev.abone.common.value.Coded;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Patience;
import dev.abone.payment.receipt.Payment;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Money that goes back the way it came. {@code needs_review} is set when the provider leaves it unclear. */
@RecordBuilder
public record Refund(
        UUID id,
        long version,
        UUID customerId,
        UUID paymentId,
        @Nullable UUID invoiceId,
        @Nullable UUID creditNoteId,
        Status status,
        CollectionMethod method,
        Currency currency,
        Money amount,
        LocalDate date,
        @Nullable String reason,
        @Nullable String providerRefundId,
        @Nullable String failureCode,
        boolean needsReview,
        @Nullable Instant sentAt,
        @Nullable Instant checkAt,
        int unclearAnswers,
        Instant createdAt)
        implements Entity, CustomerOwned, RefundBuilder.With {

    @Schema(name = "RefundStatus")
    public enum Status implements Coded {
        PENDING,
        SUCCEEDED,
        FAILED
    }

    static Refund of(RefundData reserved, Payment payment, LocalDate today, Instant now) {
        return new Refund(
                reserved.id(),
                1,
                payment.customerId(),
                payment.id(),
                payment.invoiceId(),
                reserved.creditNoteId(),
                Status.PENDING,
                payment.method(),
                reserved.currency(),
                reserved.amount(),
                today,
                reserved.reason(),
                null,
                null,
                false,
                null,
                now,
                0,
                now);
    }

    /** As with a charge: money that moved outranks other news, and no clear answer means asking again, never sending again. */
    Refund answered(Outcome outcome, Patience patience, Instant now) {
        if (outcome instanceof Outcome.Taken taken && status != Status.SUCCEEDED) {
            return succeeded(taken.providerPaymentId());
        }
        if (status != Status.PENDING) {
            return this;
        }
        if (outcome instanceof Outcome.Declined declined) {
            return with().status(Status.FAILED)
                    .failureCode(declined.code())
                    .checkAt(null)
                    .needsReview(false)
                    .build();
        }
        if (outcome instanceof Outcome.NotFound && sentAt != null) {
            Instant resendAt = sentAt.plus(patience.resendAfter());
            return with().sentAt(now.isBefore(resendAt) ? sentAt : null)
                    .checkAt(resendAt)
                    .build();
        }
        int unclear = unclearAnswers + 1;
        return with().unclearAnswers(unclear)
                .needsReview(Patience.callsForReview(unclear))
                .checkAt(now.plus(patience.pauseAfter(unclear)))
                .build();
    }

    Refund succeeded(@Nullable String providerId) {
        return with().status(Status.SUCCEEDED)
                .providerRefundId(providerId)
                .failureCode(null)
                .checkAt(null)
                .needsReview(false)
                .build();
    }

    RefundData asEvent() {
        return new RefundData(
                id,
                customerId,
                version,
                paymentId,
                invoiceId,
                creditNoteId,
                status.code(),
                method,
                currency,
                amount,
                null);
    }
}
