package dev.abone.payment.charge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Patience;
import dev.abone.payment.provider.ProviderAccount;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentStatus;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a provider's answers do to a charge. One that has no clear answer is looked up, never sent afresh on a guess. */
public final class ChargeRules {
    private ChargeRules() {}

    /** The charge, or its capture, as it is written down before the provider is called. */
    public static Payment sending(Payment charge, Patience patience, Instant now) {
        return charge.with()
                .status(PaymentStatus.PROCESSING)
                .sentAt(now)
                .checkAt(patience.leaseFrom(now))
                .answered(false)
                .build();
    }

    /** Whether it is known not to have been acted on: it was turned away, or is still not there after the provider's wait. */
    public static boolean mayResend(Payment charge, Patience patience, Instant askedAt) {
        return charge.status() == PaymentStatus.PROCESSING
                && !charge.isCapturing()
                && (charge.sentAt() == null || !askedAt.isBefore(charge.sentAt().plus(patience.resendAfter())));
    }

    public static Payment answered(
            Payment before, Outcome outcome, ProviderAccount account, Patience patience, Instant now) {
        // Money that was taken is recorded even when the charge had been given up.
        if (outcome instanceof Outcome.Taken taken && !before.status().hasArrived()) {
            return taken(before, taken, account, now);
        }
        if (before.status() != PaymentStatus.PROCESSING) {
            return before;
        }
        Payment charge = before.withAnswered(true);

        if (outcome instanceof Outcome.Released) {
            return ended(charge, charge.hold() ? PaymentStatus.VOIDED : PaymentStatus.CANCELLED);
        }
        if (charge.isCapturing() && !(outcome instanceof Outcome.Unknown || outcome instanceof Outcome.Pending)) {
            return captureAnswered(charge, outcome, patience, now);
        }
        if (outcome instanceof Outcome.Held held) {
            return ended(charge, PaymentStatus.AUTHORIZED)
                    .with()
                    .providerPaymentId(held.providerId())
                    .amountHeld(charge.amount())
                    .failureCode(null)
                    .build();
        }
        if (outcome instanceof Outcome.Declined declined) {
            return declined(charge, declined);
        }
        return undecided(charge, outcome, patience, now);
    }

    public static Payment declined(Payment charge, Outcome.Declined declined) {
        return ended(charge, PaymentStatus.FAILED)
                .with()
                .decline(declined.kind())
                .failureCode(declined.code())
                .build();
    }

    public static Payment ended(Payment charge, PaymentStatus status) {
        return charge.with().status(status).checkAt(null).needsReview(false).build();
    }

    /** Another amount or currency than was asked for is not believed. Staff find out what happened. */
    private static Payment taken(Payment charge, Outcome.Taken taken, ProviderAccount account, Instant now) {
        Payment known = withProviderId(charge, taken.providerId());
        if (taken.amount() != null && !taken.amount().equals(charge.amount())) {
            return known.with()
                    .status(PaymentStatus.PROCESSING)
                    .failureCode("amount_mismatch")
                    .needsReview(true)
                    .answered(true)
                    .sentAt(requireNonNullElse(charge.sentAt(), now))
                    .checkAt(now.plus(Patience.PAUSE_IN_REVIEW))
                    .build();
        }
        return ended(known, PaymentStatus.SUCCEEDED)
                .with()
                .decline(null)
                .failureCode(null)
                .fee(account.feeOn(charge.amount()))
                .build();
    }

    /** A capture that was refused, or never arrived, leaves the hold as it was. */
    private static Payment captureAnswered(Payment charge, Outcome outcome, Patience patience, Instant now) {
        Instant believedAt = requireNonNull(charge.sentAt()).plus(patience.resendAfter());
        if ((outcome instanceof Outcome.Held || outcome instanceof Outcome.NotFound) && now.isBefore(believedAt)) {
            return charge.withCheckAt(believedAt);
        }
        String code = outcome instanceof Outcome.Declined declined
                ? declined.code()
                : outcome instanceof Outcome.NotDone notDone ? notDone.code() : "capture_lost";
        return ended(charge, PaymentStatus.AUTHORIZED)
                .with()
                .amount(requireNonNull(charge.amountHeld()))
                .failureCode(code)
                .build();
    }

    private static Payment undecided(Payment charge, Outcome outcome, Patience patience, Instant now) {
        if (outcome instanceof Outcome.NotFound) {
            return charge.withCheckAt(requireNonNullElse(charge.sentAt(), now).plus(patience.resendAfter()));
        }
        if (outcome instanceof Outcome.Pending pending) {
            return withProviderId(charge, pending.providerId())
                    .withCheckAt(now.plus(patience.whilePending(Duration.between(charge.createdAt(), now))));
        }
        if (outcome.equals(Outcome.THROTTLED)) {
            return charge.with()
                    .sentAt(null)
                    .checkAt(now.plus(patience.lookUpPause()))
                    .build();
        }
        int unclear = charge.unclearAnswers() + 1;
        Payment counted = charge.with()
                .unclearAnswers(unclear)
                .needsReview(Patience.callsForReview(unclear))
                .checkAt(now.plus(patience.pauseAfter(unclear)))
                .build();
        if (outcome instanceof Outcome.NotDone notDone) {
            return counted.with().sentAt(null).failureCode(notDone.code()).build();
        }
        return withProviderId(counted, outcome instanceof Outcome.Unknown unknown ? unknown.providerId() : null);
    }

    private static Payment withProviderId(Payment charge, @Nullable String id) {
        return id == null ? charge : charge.withProviderPaymentId(id);
    }
}
