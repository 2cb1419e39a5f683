package dev.abone.runtime.config;

import dev.abone.contracts.system.Service;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/** The settings that every service has. See docs/configuration.md. */
@ConfigMapping(prefix = "abone")
public interface Settings {
    Service service();

    @WithDefault("Europe/Istanbul")
    ZoneId timeZone();

    /** The secret that services show each other on {@code /internal} routes. */
    String internalToken();

    /** The base URL of each service, by its name. */
    Map<String, URI> peers();

    @WithDefault("PT15S")
    Duration peerTimeout();

    /** How long PostgreSQL may work on a statement. By default as long as the gateway waits for an answer. */
    @WithDefault("PT60S")
    Duration queryTimeout();

    /** Whether each request gets a line in the log. */
    @WithDefault("false")
    boolean logRequests();

    Sandbox sandbox();

    Topics topics();

    interface Sandbox {
        @WithDefault("false")
        boolean enabled();

        /** The date that a new sandbox starts on. */
        Optional<LocalDate> startDate();
    }

    interface Topics {
        @WithDefault("6")
        int partitions();

        /** The broker's default when not set. */
        Optional<Short> replication();

        @WithDefault("P14D")
        Duration retention();

        /** The largest event that is sent, and that a new topic takes. */
        @WithDefault("4")
        int largestEventMib();
    }
}
