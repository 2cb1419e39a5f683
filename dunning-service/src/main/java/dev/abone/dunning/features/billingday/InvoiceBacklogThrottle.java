package dev.abone.dunning.features.billingday;

import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.event.Topic;
import dev.abone.contracts.system.Backlog;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.messaging.TopicThrottle;
import dev.abone.runtime.peer.Peers;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Takes up new invoices slowly while the invoice service is behind. Each becomes a charge and comes back to that service as a payment,
 * so pressing on would only delay the day's remaining invoices, and what staff record meanwhile.
 */
@Singleton
class InvoiceBacklogThrottle implements TopicThrottle {
    private static final int BULK = 100;
    private static final int BEHIND = 1_000;
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    /** A batch goes this often whatever the backlog. That is more than a real provider or a mail server takes meanwhile. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final LongSupplier backlog;
    private final Supplier<Instant> clock;
    private Instant bulkAt = Instant.EPOCH;
    private Instant lookedAt = Instant.EPOCH;
    private boolean behind;

    @Inject
    InvoiceBacklogThrottle(Peers peers) {
        this(() -> backlogOfInvoices(peers), BusinessClock::now);
    }

    InvoiceBacklogThrottle(LongSupplier backlog, Supplier<Instant> clock) {
        this.backlog = backlog;
        this.clock = clock;
    }

    @Override
    public Topic topic() {
        return Topic.INVOICE;
    }

    @Override
    public boolean holdsAfter(int handled) {
        Instant now = clock.get();
        if (handled >= BULK) {
            bulkAt = now;
        }
        if (now.isAfter(bulkAt.plus(LONGEST_WAIT))) {
            return false;
        }
        if (now.isAfter(lookedAt.plus(BETWEEN_LOOKS))) {
            behind = backlog.getAsLong() > BEHIND;
            lookedAt = clock.get();
        }
        return behind;
    }

    /** A service that does not answer holds nothing up. */
    private static long backlogOfInvoices(Peers peers) {
        return peers.client(Service.INVOICE, AnyServiceClient.class)
                .unhandledEvents()
                .map(Backlog::pending)
                .ifNoItem()
                .after(BETWEEN_LOOKS.multipliedBy(2))
                .fail()
                .onFailure()
                .recoverWithItem(0L)
                .await()
                .indefinitely();
    }
}
