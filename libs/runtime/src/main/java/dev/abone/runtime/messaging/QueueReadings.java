package dev.abone.runtime.messaging;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Jobs;
import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What waits in this service's database. */
@Singleton
class QueueReadings implements GaugeSource {
    private static final String WAITING = """
            select (select count(*) from outbox) as unsent,
                coalesce((select extract(epoch from now() - created_at) from outbox order by seq limit 1), 0) as oldest_seconds,
                (select count(*) from parked_event where status = 'parked' and kind <> 'lost') as parked,
                (select count(*) from parked_event where status = 'parked' and kind = 'lost') as gaps""";

    record Waiting(long unsent, double oldestSeconds, long parked, long gaps) {}

    private final Database database;
    private final Jobs jobs;

    QueueReadings(Database database, Jobs jobs) {
        this.database = database;
        this.jobs = jobs;
    }

    @Override
    public String source() {
        return "queues";
    }

    @Override
    public Uni<List<Reading>> read() {
        return jobs.pending()
                .chain(work -> database.query(Waiting.class, WAITING).map(rows -> readings(rows.get(0), work)));
    }

    private static List<Reading> readings(Waiting waiting, long work) {
        return List.of(
                new Reading("abone_outbox_events", "Events that Kafka has not confirmed yet", waiting.unsent()),
                new Reading("abone_outbox_age_seconds", "The age of the oldest of them", waiting.oldestSeconds()),
                new Reading("abone_parked_events", "Events that wait for an admin", waiting.parked()),
                new Reading("abone_consumer_gaps", "Notices of records that Kafka deleted unread", waiting.gaps()),
                new Reading("abone_jobs_pending", "Background work that is due or in flight", work));
    }
}
