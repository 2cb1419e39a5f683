package dev.abone.payment.charge;

import dev.abone.common.clock.BusinessClock;
import dev.abone.common.config.Service;
import dev.abone.common.job.Steps;
import dev.abone.common.messaging.Backlog;
import dev.abone.common.peer.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Has a provider that takes charges in bulk wait while the invoice service is far behind. Each charge comes back to that service as a
 * payment, so pressing on would only delay the day's remaining invoices, and what staff record meanwhile.
 */
@Singleton
class Backpressure {
    private static final int BULK = 100;
    private static final int FAR_BEHIND = 3_000;
    /** One batch goes this often, however far behind the service is. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final Map<String, Instant> lastBulkByLane = new ConcurrentHashMap<>();
    private final Peers peers;

    Backpressure(Peers peers) {
        this.peers = peers;
    }

    void charged(String lane, int count) {
        if (count >= BULK) {
            lastBulkByLane.put(lane, BusinessClock.now());
        }
    }

    Uni<Boolean> holds(String lane) {
        return BusinessClock.now()
                        .isAfter(
                                lastBulkByLane.getOrDefault(lane, Instant.EPOCH).plus(LONGEST_WAIT))
                ? Steps.of(false)
                : peers.get(Service.INVOICE, "/internal/backlog/unhandled", Backlog.class)
                        .map(backlog -> backlog.pending() > FAR_BEHIND)
                        .onFailure()
                        .recoverWithItem(false);
    }
}
