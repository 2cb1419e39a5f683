package dev.abone.dunning.features.billingday;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class InvoiceBacklogThrottleTest {
    private Instant now = Instant.parse("2027-01-01T00:00:00Z");
    private long backlog = 50_000;
    private int looks;
    private final InvoiceBacklogThrottle throttle = new InvoiceBacklogThrottle(
            () -> {
                looks++;
                return backlog;
            },
            () -> now);

    private boolean holdsAfter(int seconds, int handled) {
        now = now.plusSeconds(seconds);
        return throttle.holdsAfter(handled);
    }

    @Test
    void aFewInvoicesNeverWaitAndNobodyIsAsked() {
        assertThat(holdsAfter(0, 99)).isFalse();
        assertThat(looks).isZero();
    }

    @Test
    void aBatchWaitsUntilTheInvoiceServiceHasCaughtUp() {
        assertThat(holdsAfter(0, 500)).isTrue();
        assertThat(holdsAfter(0, 0)).isTrue();
        assertThat(looks).isOne();
        backlog = 1_000;
        assertThat(holdsAfter(2, 0)).isFalse();
    }

    @Test
    void oneBatchGoesEveryTenSecondsHoweverFarItIsBehind() {
        assertThat(holdsAfter(0, 500)).isTrue();
        assertThat(holdsAfter(10, 0)).isTrue();
        assertThat(holdsAfter(1, 0)).isFalse();
        assertThat(holdsAfter(0, 500)).isTrue();
    }
}
