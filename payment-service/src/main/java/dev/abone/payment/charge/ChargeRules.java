package dev.abone.payment.charge;

import static java.util.Objects.requireNonNull;

import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Patience;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentStatus;
import java.time.Instant;

/** What a provider's answers do to a charge. One that has no clear answer is looked up, never sent afresh on a guess. */
public final class ChargeRules {
    private ChargeRules() {}

    /** The charge as it is written down before the provider is called. */
    public static Payment sending(Payment charge, Patience patience, Instant now) {
        return charge.with()
                .status(PaymentStatus.PROCESSING)
                .sentAt(now)
                .checkAt(now.plus(patience.timeout().multipliedBy(2)))
                .build();
    }

    public static boolean mayResend(Payment charge, Patience patience, Instant askedAt) {
        return charge.status() == PaymentStatus.PROCESSING && !askedAt.isBefore(resendAt(charge, patience));
    }

    public static Payment answered(Payment charge, Outcome outcome, Patience patience, Instant now) {
        // Money that was taken is recorded even when the charge had been given up.
        if (outcome instanceof Outcome.Taken taken && !charge.status().hasArrived()) {
            return ended(charge, PaymentStatus.SUCCEEDED)
                    .with()
                    .providerPaymentId(taken.providerPaymentId())
                    .decline(null)
                    .failureCode(null)
                    .build();
        }
        if (charge.status() != PaymentStatus.PROCESSING) {
            return charge;
        }
        if (outcome instanceof Outcome.Declined declined) {
            return declined(charge, declined);
        }
        if (outcome instanceof Outcome.NotFound) {
            return charge.withCheckAt(resendAt(charge, patience));
        }
        int unclear = charge.unclearAnswers() + 1;
        return charge.with()
                .unclearAnswers(unclear)
                .needsReview(Patience.callsForReview(unclear))
                .checkAt(now.plus(patience.pauseAfter(unclear)))
                .build();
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

    private static Instant resendAt(Payment charge, Patience patience) {
        return requireNonNull(charge.sentAt()).plus(patience.resendAfter());
    }
}
