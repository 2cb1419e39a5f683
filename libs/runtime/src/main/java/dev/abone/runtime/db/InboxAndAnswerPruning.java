package dev.abone.runtime.db;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/** Forgets what is kept only to spot repeats. */
@Singleton
class InboxAndAnswerPruning {
    private static final Duration IDEMPOTENCY_KEYS = Duration.ofDays(7);

    private final Database database;
    private final Duration handledEvents;

    InboxAndAnswerPruning(Database database, Settings settings) {
        this.database = database;
        // Kafka deletes whole segments, so a record can outlive the retention by a segment's age: a week.
        this.handledEvents = settings.topics().retention().plusDays(14);
    }

    @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> prune() {
        Instant now = BusinessClock.now();
        return database.patient()
                .execute("delete from idempotent_answer where created_at < $1", now.minus(IDEMPOTENCY_KEYS))
                .chain(() -> database.patient()
                        .execute("delete from inbox where handled_at < $1", now.minus(handledEvents)));
    }
}
