package dev.abone.payment.rules.charge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentBuilder;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderTimeouts;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a provider's answers do to a charge. One that has no clear answer is looked up, never sent afresh on a guess. */
public final class ChargeRules {
    /** A hold lapses at the bank, and not every provider says so. */
    private static final Duration PAUSE_ON_A_HOLD = Duration.ofHours(6);

    private static final Duration LONGEST_PENDING = Duration.ofDays(1);

    private ChargeRules() {}

    /** The charge, or its capture, as it is written down before the provider is called. */
    public static Payment sending(Payment charge, ProviderTimeouts timeouts, Instant now) {
        return charge.withStatus(PaymentStatus.PROCESSING)
                .withSending(charge.sending().sent(timeouts, now));
    }

    /** Whether it is known not to have been acted on: it was turned away, or is still not there after the provider's wait. */
    public static boolean mayResend(Payment charge, ProviderTimeouts timeouts, Instant askedAt) {
        return charge.status() == PaymentStatus.PROCESSING
                && !charge.isCapturing()
                && charge.sending().isLostIfNotFoundAt(askedAt, timeouts);
    }

    public static Payment answered(
            Payment before, Outcome outcome, ProviderAccount account, ProviderTimeouts timeouts, Instant now) {
        // Money that was taken is recorded even when the charge had been given up.
        if (outcome instanceof Outcome.Taken taken && !before.status().hasArrived()) {
            return taken(before, taken, account, now);
        }
        if (before.status() != PaymentStatus.PROCESSING) {
            return before.checkAt() == null ? before : lookedUpAgain(before.withAnswered(true), outcome, timeouts, now);
        }
        Payment charge = before.withAnswered(true);

        if (outcome instanceof Outcome.Released) {
            return ended(charge, charge.hold() ? PaymentStatus.VOIDED : PaymentStatus.CANCELLED)
                    .withAmount(requireNonNullElse(charge.amountHeld(), charge.amount()));
        }
        if (charge.isCapturing() && !(outcome instanceof Outcome.Unknown || outcome instanceof Outcome.Pending)) {
            return captureAnswered(charge, outcome, timeouts, now);
        }
        if (outcome instanceof Outcome.Held held) {
            return ended(charge, PaymentStatus.AUTHORIZED)
                    .with()
                    .providerPaymentId(held.providerId())
                    .amountHeld(charge.amount())
                    .checkAt(now.plus(PAUSE_ON_A_HOLD))
                    .failureCode(null)
                    .build();
        }
        if (outcome instanceof Outcome.Declined declined) {
            return declined(charge, declined);
        }
        // Providers replay a refusal under its reference, or do not say what they do with one. So the next try is a new
        // charge.
        if (outcome instanceof Outcome.NotDone refusal && refusal.isOurFault()) {
            return ended(charge, PaymentStatus.CANCELLED)
                    .with()
                    .failureCode(refusal.code())
                    .failureMessage(refusal.message())
                    .build();
        }
        return undecided(charge, outcome, timeouts, now);
    }

    public static Payment declined(Payment charge, Outcome.Declined declined) {
        return ended(charge, PaymentStatus.FAILED)
                .with()
                .decline(declined.kind())
                .failureCode(declined.code())
                .failureMessage(declined.message())
                .build();
    }

    public static Payment ended(Payment charge, PaymentStatus status) {
        return charge.withStatus(status).withSending(charge.sending().over());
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
                    .checkAt(now.plus(ProviderTimeouts.PAUSE_IN_REVIEW))
                    .build();
        }
        return ended(known, PaymentStatus.SUCCEEDED)
                .with()
                .decline(null)
                .failureCode(null)
                .failureMessage(null)
                .fee(
                        taken.fee() == null || !taken.fee().currency().equals(charge.currency())
                                ? account.feeOn(charge.amount())
                                : taken.fee().atLeastZero().min(charge.amount()))
                .build();
    }

    /** A hold, or a charge that had ended when its provider announced a success. Staff find out what the provider does not confirm. */
    private static Payment lookedUpAgain(Payment payment, Outcome outcome, ProviderTimeouts timeouts, Instant now) {
        if (payment.status() == PaymentStatus.AUTHORIZED) {
            return outcome instanceof Outcome.Released
                    ? ended(payment, PaymentStatus.VOIDED).withFailureCode("hold_lapsed")
                    : payment.withCheckAt(now.plus(PAUSE_ON_A_HOLD));
        }
        return (outcome instanceof Outcome.Declined || outcome instanceof Outcome.Released)
                ? ended(payment, payment.status())
                : payment.withSending(payment.sending().unclear(timeouts, now));
    }

    /** A capture that was refused, or never arrived, leaves the hold as it was. */
    private static Payment captureAnswered(Payment charge, Outcome outcome, ProviderTimeouts timeouts, Instant now) {
        if ((outcome instanceof Outcome.Held || outcome instanceof Outcome.NotFound)
                && !charge.sending().isLostIfNotFoundAt(now, timeouts)) {
            return undecided(charge, Outcome.NOT_FOUND, timeouts, now);
        }
        PaymentBuilder hold = ended(charge, PaymentStatus.AUTHORIZED)
                .with()
                .amount(requireNonNull(charge.amountHeld()))
                .checkAt(now.plus(PAUSE_ON_A_HOLD));
        if (outcome instanceof Outcome.Declined declined) {
            return hold.failureCode(declined.code())
                    .failureMessage(declined.message())
                    .build();
        }
        return outcome instanceof Outcome.NotDone refusal
                ? hold.failureCode(refusal.code())
                        .failureMessage(refusal.message())
                        .build()
                : hold.failureCode("capture_lost").build();
    }

    private static Payment undecided(Payment charge, Outcome outcome, ProviderTimeouts timeouts, Instant now) {
        Duration age = Duration.between(requireNonNullElse(charge.sentAt(), now), now);
        Payment waiting = charge.withSending(charge.sending().undecided(outcome, timeouts, age, now));
        if (outcome instanceof Outcome.Pending pending) {
            return withProviderId(waiting, pending.providerId())
                    .withNeedsReview(waiting.needsReview() || age.compareTo(LONGEST_PENDING) > 0);
        }
        return withProviderId(waiting, outcome instanceof Outcome.Unknown unknown ? unknown.providerId() : null);
    }

    private static Payment withProviderId(Payment charge, @Nullable String id) {
        return id == null ? charge : charge.withProviderPaymentId(id);
    }
}
