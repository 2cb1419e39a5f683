package dev.abone.dunning.features.billingday;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** How the billing days are going. */
@Singleton
class RunReadings implements GaugeSource {
    /** Until a first day is completed, the one before it counts. A run whose event was discarded is let go after a week. */
    private static final String RUNS = """
            with run as (select *, finished_at is not null and invoiced >= billed as completed from billing_run),
                last as (select * from run where completed order by date desc limit 1),
                day as (select coalesce((select date from last), (select min(date) - 1 from run), $1::date) as date)
            select extract(epoch from day.date)::bigint as completed_day,
                $1::date - day.date as days_behind,
                coalesce((select extract(epoch from greatest(finished_at, invoiced_at) - started_at) from last), 0) as took_seconds,
                coalesce((select errors from last), 0) as errors,
                coalesce((select extract(epoch from now() - min(started_at)) from run
                    where not completed and date > $1::date - 7), 0) as running_seconds
            from day""";

    record Runs(long completedDay, int daysBehind, double tookSeconds, int errors, double runningSeconds) {}

    private final Database database;

    RunReadings(Database database) {
        this.database = database;
    }

    @Override
    public String source() {
        return "billing_runs";
    }

    @Override
    public Uni<List<Reading>> read() {
        return database.today()
                .chain(today -> database.query(Runs.class, RUNS, today))
                .map(rows -> readings(rows.get(0)));
    }

    private static List<Reading> readings(Runs runs) {
        return List.of(
                new Reading(
                        "abone_billing_last_completed_day_seconds",
                        "The last completed billing day, as the Unix time of its midnight in UTC",
                        runs.completedDay()),
                new Reading("abone_billing_days_behind", "Days from that day to today", runs.daysBehind()),
                new Reading(
                        "abone_billing_run_duration_seconds",
                        "From that day's start to its last invoice",
                        runs.tookSeconds()),
                new Reading("abone_billing_run_errors", "Subscriptions that it could not bill", runs.errors()),
                new Reading(
                        "abone_billing_run_running_seconds",
                        "The age of the oldest unfinished run of the last week",
                        runs.runningSeconds()));
    }
}
