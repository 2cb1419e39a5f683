package dev.abone.dunning.features.billingday;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.WorkerLoop;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Looks every minute, not only at midnight, so that a day is not lost when midnight finds the service down. */
@Singleton
class BillingCron {
    private final Database database;

    BillingCron(Database database) {
        this.database = database;
    }

    void atStart(@Observes StartupEvent event) {
        startDueDays().await().atMost(WorkerLoop.LONGEST_STEP);
    }

    @Scheduled(
            cron = "${ABONE_BILLING_CRON:0 * * * * ?}",
            timeZone = "${abone.time-zone:Europe/Istanbul}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> startDueDays() {
        return database.transaction(BillingRuns::startDue);
    }
}
