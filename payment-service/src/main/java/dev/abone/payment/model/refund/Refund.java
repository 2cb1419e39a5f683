package dev.abone.payment.model.refund;

import dev.abone.contracts.event.RefundData;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.payment.model.provider.Sending;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.code.Lifecycle;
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

/** Money that goes back the way it came. Its last fields are its {@link Sending}. */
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
    public enum Status implements Lifecycle<Status> {
        PENDING,
        SUCCEEDED,
        FAILED;

        @Override
        public boolean mayBecome(Status next) {
            // The bank can send one back weeks later, and a provider can make one that it had refused.
            return next != PENDING;
        }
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
    public Refund answered(Outcome outcome, ProviderTimeouts timeouts, Instant now) {
        if (outcome instanceof Outcome.Taken taken && status != Status.SUCCEEDED) {
            return succeeded(taken.providerId());
        }
        if (status != Status.PENDING) {
            return this;
        }
        if (outcome instanceof Outcome.Declined declined) {
            return withSending(sending().over())
                    .with()
                    .status(Status.FAILED)
                    .failureCode(declined.code())
                    .failureMessage(declined.message())
                    .build();
        }
        return undecided(outcome, timeouts, now);
    }

    /** Weeks after a refund has succeeded, the bank can still send it back. One that the provider has taken and then failed stays failed. */
    public Refund heard(Callback.RefundNews news, ProviderTimeouts timeouts, Instant now) {
        if (status == Status.FAILED && providerRefundId != null) {
            return this;
        }
        Refund named = withProviderRefundId(news.providerRefundId());
        return ((status == Status.SUCCEEDED && news.outcome() instanceof Outcome.Declined)
                        ? named.withStatus(Status.PENDING)
                        : named)
                .answered(news.outcome(), timeouts, now);
    }

    private Refund undecided(Outcome outcome, ProviderTimeouts timeouts, Instant now) {
        Sending next = sending().undecided(outcome, timeouts, Duration.between(createdAt, now), now);
        Refund waiting = withSending(
                (outcome instanceof Outcome.NotFound && next.isLostIfNotFoundAt(now, timeouts))
                        ? next.withSentAt(null)
                        : next);
        if (outcome instanceof Outcome.Pending pending && pending.providerId() != null) {
            return waiting.withProviderRefundId(pending.providerId());
        }
        return (outcome instanceof Outcome.NotDone refusal && refusal.isOurFault())
                ? waiting.with()
                        .failureCode(refusal.code())
                        .failureMessage(refusal.message())
                        .build()
                : waiting;
    }

    public Refund succeeded(@Nullable String providerId) {
        return withSending(sending().over())
                .with()
                .status(Status.SUCCEEDED)
                .providerRefundId(providerId)
                .failureCode(null)
                .failureMessage(null)
                .build();
    }

    public Sending sending() {
        return new Sending(sentAt, checkAt, answered, unclearAnswers, needsReview);
    }

    public Refund withSending(Sending sending) {
        return with().sentAt(sending.sentAt())
                .checkAt(sending.checkAt())
                .answered(sending.answered())
                .unclearAnswers(sending.unclearAnswers())
                .needsReview(sending.needsReview())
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
