package dev.abone.system.speed;

import static org.awaitility.Awaitility.await;

import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/native.md, which has the command: the jars and then the executables, at 10,000 subscriptions. */
class NativeBenchmark {
    private static final int SUBSCRIPTIONS = 10_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void measure(boolean asNative) throws Exception {
        System.out.println(asNative ? "Native executables" : "The JVM");
        try (Installation abone = Installation.start(
                Installation.newFolder("benchmark-native-" + asNative),
                Map.of("ABONE_NATIVE", String.valueOf(asNative)),
                "--sandbox",
                "--date",
                LargeBusiness.FIRST_DUE.minusDays(2).toString())) {
            LargeBusiness business = new LargeBusiness(abone, SUBSCRIPTIONS);
            for (String module : Installation.MODULES) {
                business.report(
                        "%s is ready in %d ms",
                        module, restartAlone(abone, module).toMillis());
            }
            business.rest();
            reportMemory(abone, business, "idle");
            business.moveIn();
            business.rest();
            business.billingDay(0, false);
            business.billingDay(1, false);
            reportMemory(abone, business, "after the billing days");
            business.rest();
            business.reads();
            reportMemory(abone, business, "after the reads");
        }
    }

    /** The time from when the launcher starts it again until it says that it is ready. */
    private static Duration restartAlone(Installation abone, String module) {
        ProcessHandle old = abone.process(module);
        old.destroy();
        old.onExit().join();
        await().pollInterval(Duration.ofMillis(10))
                .ignoreExceptions()
                .until(() -> abone.process(module).pid() != old.pid());
        Instant started = Instant.now();
        Client direct = new Client(abone.endpoint(module), Map.of());
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .ignoreException(UncheckedIOException.class)
                .until(() -> direct.get("/q/health/ready").status() == 200);
        return Duration.between(started, Instant.now());
    }

    private static void reportMemory(Installation abone, LargeBusiness business, String when) {
        for (String module : Installation.MODULES) {
            ProcessHandle process = abone.process(module);
            business.report(
                    "%s holds %d MB %s, of which %d are not its files",
                    module, Memory.megabytesOf(process), when, Memory.ownMegabytesOf(process));
        }
    }
}
