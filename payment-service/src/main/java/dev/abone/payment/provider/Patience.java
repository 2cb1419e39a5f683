package dev.abone.payment.provider;

import java.time.Duration;

/**
 * How long to wait for a provider.
 *
 * @param timeout the longest that a call may take, and that a charge may wait before it is sent
 * @param resendAfter how long after sending its "no such payment" can be believed; at least twice the timeout
 * @param lookUpPause the first wait between two unclear answers, which doubles each time
 */
public record Patience(Duration timeout, Duration resendAfter, Duration lookUpPause) {
    public Patience {
        if (resendAfter.compareTo(timeout.multipliedBy(2)) < 0) {
            throw new IllegalArgumentException("A charge could be resent while it is still on its way");
        }
    }
}
