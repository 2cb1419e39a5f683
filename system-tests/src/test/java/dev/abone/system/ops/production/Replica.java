package dev.abone.system.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Client;
import dev.abone.system.ops.Built;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A pod: one process of a service, with nothing in its environment but what it is given. */
final class Replica {
    /** How long a cluster is taken to need until no Service leads to a stopping pod. */
    private static final Duration ENDPOINTS_LAG = Duration.ofSeconds(3);

    private final int port = Site.freePort();
    private final int metricsPort = Site.freePort();
    private final Client direct = new Client("http://127.0.0.1:" + port, Map.of());
    private final Site site;
    private final String name;
    private final Balancer service;
    private final ProcessBuilder command;
    private Process process;

    Replica(Site site, String module, String name, Map<String, String> environment, Balancer service) {
        this.site = site;
        this.name = name;
        this.service = service;
        command = new ProcessBuilder(new Built(module).command());
        command.environment().clear();
        command.environment().putAll(environment);
        command.environment().put("QUARKUS_HTTP_PORT", String.valueOf(port));
        command.environment().put("QUARKUS_MANAGEMENT_PORT", String.valueOf(metricsPort));
    }

    String name() {
        return name;
    }

    String metricsTarget() {
        return "127.0.0.1:" + metricsPort;
    }

    Process start() {
        process = site.start(name, command);
        return process;
    }

    void awaitReady() {
        patiently()
                .failFast(name + " has ended: see " + site.log(name), () -> !process.isAlive())
                .ignoreException(UncheckedIOException.class)
                .until(() -> readiness() == 200);
        service.add(port);
    }

    void restart() {
        process.destroy();
        patiently().pollDelay(ENDPOINTS_LAG).until(() -> readiness() == 503);
        service.remove(port);
        assertThat(process.onExit().join().exitValue())
                .as("%s ends by its SIGTERM", name)
                .isEqualTo(143);
        start();
        awaitReady();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
        service.remove(port);
    }

    /** It keeps its connections and its locks, as a pod does whose node is cut off. */
    void whileFrozen(Runnable action) {
        Site.signal("STOP", process.toHandle());
        service.remove(port);
        try {
            action.run();
        } finally {
            Site.signal("CONT", process.toHandle());
        }
        awaitReady();
    }

    private int readiness() {
        return direct.get("/q/health/ready").status();
    }

    private static ConditionFactory patiently() {
        return Awaitility.await().atMost(Duration.ofMinutes(8)).pollInterval(Duration.ofSeconds(1));
    }
}
