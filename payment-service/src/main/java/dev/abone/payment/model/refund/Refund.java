package dev.abone.payment.model.refund;

import dev.abone.contracts.event.RefundData;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.values.code.Coded;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Money that goes back the way it came. Its last fields are as those of a {@link Payment}. */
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
        @Nullable ProviderName provider,
        Currency currency,
        Money amount,
        LocalDate date,
        @Nullable String reason,
        @Nullable String providerRefundId,
        @Nullable String failureCode,
        @Nullable String failureMessage,
        boolean needsReview,
        @Nullable Instant sentAt,
        @Nullable Instant checkAt,
        boolean answered,
        int unclearAnswers,
        Instant createdAt)
        implements Entity, CustomerOwned, RefundBuilder.With {

    @Schema(name = "RefundStatus")
    public enum Status implements Coded {
        PENDING,
        SUCCEEDED,
        FAILED
    }

    public static Refund of(RefundData reserved, Payment payment, LocalDate today, Instant now) {
        return new Refund(
                reserved.id(),
                1,
                payment.customerId(),
                payment.id(),
                payment.invoiceId(),
                reserved.creditNoteId(),
                Status.PENDING,
                payment.method(),
                payment.provider(),
                reserved.currency(),
                reserved.amount(),
                today,
                reserved.reason(),
                null,
                null,
                null,
                false,
                null,
                now,
                false,
                0,
                now);
    }

    /** As with a charge: money that moved outranks other news, and no clear answer means asking again, never sending again. */
    public Refund answered(Outcome outcome, ProviderTimeouts patience, Instant now) {
        if (outcome instanceof Outcome.Taken taken && status != Status.SUCCEEDED) {
            return succeeded(taken.providerId());
        }
        if (status != Status.PENDING) {
            return this;
        }
        if (outcome instanceof Outcome.Declined declined) {
            return with().status(Status.FAILED)
                    .failureCode(declined.code())
                    .failureMessage(declined.message())
                    .checkAt(null)
                    .needsReview(false)
                    .build();
        }
        return withAnswered(true).undecided(outcome, patience, now);
    }

    /** Weeks after a refund has succeeded, the bank can still send it back. One that the provider has taken and then failed stays failed. */
    public Refund heard(Callback.RefundNews news, ProviderTimeouts patience, Instant now) {
        if (status == Status.FAILED && providerRefundId != null) {
            return this;
        }
        Refund named = withProviderRefundId(news.providerRefundId());
        return ((status == Status.SUCCEEDED && news.outcome() instanceof Outcome.Declined)
                        ? named.withStatus(Status.PENDING)
                        : named)
                .answered(news.outcome(), patience, now);
    }

    private Refund undecided(Outcome outcome, ProviderTimeouts patience, Instant now) {
        if (outcome instanceof Outcome.Pending pending) {
            return with().providerRefundId(pending.providerId() == null ? providerRefundId : pending.providerId())
                    .checkAt(now.plus(patience.whilePending(Duration.between(createdAt, now))))
                    .build();
        }
        if (outcome.equals(Outcome.THROTTLED)) {
            return with().sentAt(null).checkAt(now.plus(patience.lookUpPause())).build();
        }
        if (outcome instanceof Outcome.NotFound && sentAt != null) {
            Instant resendAt = sentAt.plus(patience.resendAfter());
            return with().sentAt(now.isBefore(resendAt) ? sentAt : null)
                    .checkAt(resendAt)
                    .build();
        }
        int unclear = unclearAnswers + 1;
        RefundBuilder waiting = outcome instanceof Outcome.NotDone refusal
                ? with().sentAt(null).failureCode(refusal.code()).failureMessage(refusal.message())
                : with();
        return waiting.unclearAnswers(unclear)
                .needsReview(ProviderTimeouts.callsForReview(unclear))
                .checkAt(now.plus(patience.pauseAfter(unclear)))
                .build();
    }

    public Refund succeeded(@Nullable String providerId) {
        return with().status(Status.SUCCEEDED)
                .providerRefundId(providerId)
                .failureCode(null)
                .failureMessage(null)
                .checkAt(null)
                .needsReview(false)
                .build();
    }

    public RefundData asEvent() {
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
