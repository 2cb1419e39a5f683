package dev.abone.dunning.features.mail;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What waits in the mail queue. */
@Singleton
class MailReadings implements GaugeSource {
    private static final String WAITING = """
            select count(*) as queued, count(*) filter (where attempts > 0) as deferred, min(id::text collate "C") as oldest
            from mail where status = 'queued'""";

    record Waiting(long queued, long deferred, @Nullable UUID oldest) {
        long oldestSeconds() {
            return oldest == null
                    ? 0
                    : Duration.between(Ids.madeAt(oldest), BusinessClock.now()).toSeconds();
        }
    }

    private final Database database;

    MailReadings(Database database) {
        this.database = database;
    }

    @Override
    public String source() {
        return "mail_queue";
    }

    @Override
    public Uni<List<Reading>> read() {
        return database.query(Waiting.class, WAITING).map(rows -> readings(rows.get(0)));
    }

    private static List<Reading> readings(Waiting waiting) {
        return List.of(
                new Reading("abone_mail_queued", "Messages that wait to be sent", waiting.queued()),
                new Reading("abone_mail_deferred", "Those of them that have been tried in vain", waiting.deferred()),
                new Reading("abone_mail_queue_age_seconds", "The age of the oldest of them", waiting.oldestSeconds()));
    }
}
