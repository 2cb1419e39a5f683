package dev.abone.runtime.db;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Of replicas that start together, one migrates under Flyway's lock. The others wait for it, however long it takes. */
@Singleton
class MigrationLock implements FlywayConfigurationCustomizer {
    private static final int WITHOUT_END = -1;

    @Override
    public void customize(FluentConfiguration flyway) {
        flyway.lockRetryCount(WITHOUT_END);
    }
}
