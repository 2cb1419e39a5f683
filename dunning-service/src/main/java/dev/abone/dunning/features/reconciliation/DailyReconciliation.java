package dev.abone.dunning.features.reconciliation;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Reconciles once a day, and exports what the last reconciliation found. */
@Singleton
class DailyReconciliation implements GaugeSource {
    private static final String CLAIM = """
            update reconciliation set begun_at = now() where checked_at < now() - interval '1 day' and begun_at < now() - interval '1 hour'""";

    private final Database database;
    private final Reconciler reconciler;

    DailyReconciliation(Database database, Reconciler reconciler) {
        this.database = database;
        this.reconciler = reconciler;
    }

    /** On one replica, and not while a billing day is under way. */
    @Scheduled(every = "10m", delayed = "10m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> daily() {
        return database.exists("select from billing_run where finished_at is null")
                .chain(billing ->
                        billing ? Unis.of(false) : database.rows(CLAIM).map(rows -> rows.rowCount() > 0))
                .chain(claimed -> claimed
                        ? reconciler.run().invoke(DailyReconciliation::log).replaceWithVoid()
                        : Unis.done());
    }

    @Override
    public String source() {
        return "reconciliation";
    }

    @Override
    public Uni<List<GaugeSource.Reading>> read() {
        return database.rows("select discrepancies, extract(epoch from now() - checked_at)::bigint from reconciliation")
                .map(rows -> rows.iterator().next())
                .map(row -> List.of(
                        new GaugeSource.Reading(
                                "abone_reconciliation_discrepancies",
                                "Where the services' records disagreed at the last reconciliation",
                                row.getLong(0)),
                        new GaugeSource.Reading(
                                "abone_reconciliation_age_seconds",
                                "The time since the last reconciliation",
                                row.getLong(1))));
    }

    private static void log(Reconciliation result) {
        if (!result.discrepancies().isEmpty()) {
            Log.warnf(
                    "The daily reconciliation found %d discrepancies. GET /v1/system/reconciliation lists them.",
                    result.discrepancies().size());
        }
    }
}
