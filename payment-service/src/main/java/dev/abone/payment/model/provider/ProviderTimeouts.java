package dev.abone.payment.model.provider;

import dev.abone.runtime.fault.BackOff;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * How long to wait for a provider.
 *
 * @param timeout the longest that a call may take, and that a charge may wait before it is sent
 * @param resendAfter how long after sending its "no such payment" can be believed; at least twice the timeout
 * @param lookUpPause the first wait between two unclear answers, which doubles each time
 */
public record ProviderTimeouts(Duration timeout, Duration resendAfter, Duration lookUpPause) {
    public static final int UNCLEAR_ANSWERS_BEFORE_REVIEW = 5;
    public static final Duration PAUSE_IN_REVIEW = Duration.ofHours(1);

    /** What is begun on a provider's page at the last moment is finished after the page has expired. */
    public static final Duration AFTER_A_PAGE = Duration.ofMinutes(10);

    private static final Duration PAUSE_ON_A_PAGE = Duration.ofSeconds(30);

    public ProviderTimeouts {
        if (resendAfter.compareTo(timeout.multipliedBy(2)) < 0) {
            throw new IllegalArgumentException("A charge could be resent while it is still on its way");
        }
    }

    public static boolean callsForReview(int unclearAnswers) {
        return unclearAnswers >= UNCLEAR_ANSWERS_BEFORE_REVIEW;
    }

    /** The longer a page has been open, the less often the provider is asked about it. */
    public static Instant nextLookAtPage(Instant openedAt, Instant now) {
        return now.plus(Collections.max(List.of(Duration.between(openedAt, now).dividedBy(4), PAUSE_ON_A_PAGE)));
    }

    /** How long a call that is claimed is left to its replica: it may wait one timeout for its turn, and take another. */
    public Duration lease() {
        return timeout.multipliedBy(2);
    }

    /** The first look-up follows at once. */
    public Duration pauseAfter(int unclearAnswers) {
        return callsForReview(unclearAnswers)
                ? PAUSE_IN_REVIEW
                : BackOff.doubling(lookUpPause, UNCLEAR_ANSWERS_BEFORE_REVIEW)
                        .pause(unclearAnswers - 1)
                        .minus(lookUpPause);
    }

    /** The longer a provider has left something undecided, the less often it is asked. */
    public Duration whilePending(Duration age) {
        return new BackOff.ByAge(lookUpPause, PAUSE_IN_REVIEW).pauseAt(age);
    }
}
