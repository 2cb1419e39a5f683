package dev.abone.payment.model.provider;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a charge's or a refund's call to its provider stands. The call is written down and then sent. With no clear answer it is looked up,
 * and never sent again on a guess: only once the provider is known not to have acted on it. What stays unclear is put before staff.
 *
 * @param sentAt when it was last handed to the provider; null while it waits to be sent
 * @param checkAt when to turn to it next; null once there is nothing to ask
 * @param answered whether the provider has replied to the last call, clearly or not
 */
@RecordBuilder
public record Sending(
        @Nullable Instant sentAt, @Nullable Instant checkAt, boolean answered, int unclearAnswers, boolean needsReview)
        implements SendingBuilder.With {
    /** As it is written down before the provider is called. */
    public Sending sent(ProviderTimeouts timeouts, Instant now) {
        return with().sentAt(now)
                .checkAt(now.plus(timeouts.lease()))
                .answered(false)
                .build();
    }

    /** A replica that was frozen must not send what another may have given up on and resent. */
    public boolean maySendAt(Instant now, ProviderTimeouts timeouts) {
        return sentAt != null && now.isBefore(sentAt.plus(timeouts.timeout()));
    }

    /** Whether "no such thing", as the answer to a question asked then, shows that the provider never acted on it. */
    public boolean isLostIfNotFoundAt(Instant askedAt, ProviderTimeouts timeouts) {
        return sentAt == null || !askedAt.isBefore(sentAt.plus(timeouts.resendAfter()));
    }

    /** For an outcome that decides nothing. */
    public Sending undecided(Outcome outcome, ProviderTimeouts timeouts, Duration age, Instant now) {
        Sending heard = withAnswered(true);
        if (outcome instanceof Outcome.NotFound) {
            return heard.withCheckAt(requireNonNullElse(sentAt, now).plus(timeouts.resendAfter()));
        }
        if (outcome instanceof Outcome.Pending) {
            return heard.withCheckAt(now.plus(timeouts.whilePending(age)));
        }
        if (outcome.equals(Outcome.THROTTLED)) {
            return heard.withSentAt(null).withCheckAt(now.plus(timeouts.lookUpPause()));
        }
        return (outcome instanceof Outcome.NotDone ? heard.withSentAt(null) : heard).unclear(timeouts, now);
    }

    public Sending unclear(ProviderTimeouts timeouts, Instant now) {
        int unclear = unclearAnswers + 1;
        return new Sending(
                sentAt,
                now.plus(timeouts.pauseAfter(unclear)),
                true,
                unclear,
                needsReview || ProviderTimeouts.callsForReview(unclear));
    }

    public Sending over() {
        return with().checkAt(null).needsReview(false).build();
    }
}
