package dev.abone.dunning.features.webhook;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.secret.Vault;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;

@Singleton
class WebhookUpkeep {
    private static final Duration LOG_KEPT = Duration.ofDays(30);

    private final Database database;
    private final Vault vault;
    private final EndpointRepository endpoints;

    WebhookUpkeep(Database database, Vault vault, EndpointRepository endpoints) {
        this.database = database;
        this.vault = vault;
        this.endpoints = endpoints;
    }

    /** Forgets old deliveries, and moves secrets to the newest encryption key. */
    @Scheduled(every = "1h", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> run() {
        return database.transaction(tx -> endpoints.reseal(tx, vault))
                .chain(() -> database.patient()
                        .execute(
                                "delete from webhook_delivery where created_at < $1",
                                BusinessClock.now().minus(LOG_KEPT)));
    }
}
