package dev.abone.runtime.db;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;

/** A database remembers whether it is a sandbox, so that play money and real money never share books. */
@Singleton
class SandboxModeCheck {
    /** Before the scheduler, which starts at priority 0, so that no job runs against the wrong kind of database. */
    void open(@Observes @Priority(-1) StartupEvent event, Database database, Settings settings, BusinessClock clock) {
        boolean sandbox = settings.sandbox().enabled();
        LocalDate date = sandbox ? settings.sandbox().startDate().orElseGet(clock::realToday) : null;
        boolean storedSandbox = database.execute(
                        "insert into installation (sandbox_date) values ($1) on conflict do nothing", date)
                .chain(() -> database.exists("select from installation where sandbox_date is not null"))
                .await()
                .atMost(Duration.ofSeconds(30));
        if (storedSandbox != sandbox) {
            throw new IllegalStateException(
                    storedSandbox
                            ? "This database is a sandbox: set ABONE_SANDBOX_ENABLED=true, or use another database."
                            : "This database holds real billing and cannot run as a sandbox: unset ABONE_SANDBOX_ENABLED.");
        }
    }
}
