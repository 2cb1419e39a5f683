package dev.abone.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** An {@code abone} script, as the words that call it. */
public record Launcher(List<String> words, Path workingDirectory) {
    public static final Launcher CHECKOUT = new Launcher(
            List.of(Installation.HOME.resolve("abone").toString()), Path.of("").toAbsolutePath());

    /** For a test with its {@link OwnStack}. */
    public static final Launcher YIELDING = CHECKOUT.yielding();

    private static final String READY = "Abone is ready: ";
    private static final StandInSite NOWHERE = new StandInSite();

    /** So that no test asks a real central bank or provider. */
    public static Map<String, String> offline() {
        return Map.of(
                "ABONE_RATES_TCMB_URL",
                NOWHERE.url("/kurlar"),
                "ABONE_RATES_ECB_URL",
                NOWHERE.url("/ecb.xml"),
                "ABONE_PARASUT_URL",
                NOWHERE.url("/parasut"),
                "ABONE_PROVIDER_URLS_IYZICO",
                NOWHERE.url("/iyzico"),
                "ABONE_PROVIDER_URLS_STRIPE",
                NOWHERE.url("/stripe"),
                "ABONE_PROVIDER_URLS_PAYPAL",
                NOWHERE.url("/paypal"),
                "ABONE_PROVIDER_URLS_PAYTR",
                NOWHERE.url("/paytr"));
    }

    /** At a low priority. The shared sandbox's tests often wait, and a second stack should take only the processor time that they leave. */
    public Launcher yielding() {
        return new Launcher(
                Stream.concat(Stream.of("nice", "-n", "10"), words.stream()).toList(), workingDirectory);
    }

    public Installation.Exit run(Path data, String... arguments) {
        return Commands.run(command(Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
                .toList()));
    }

    /** Returns when Abone is ready. */
    Process up(Path data, int port, Map<String, String> environment, List<String> flags) throws IOException {
        Path output = Files.createTempFile(
                Files.createDirectories(Installation.HOME.resolve("system-tests/target")), "up", ".log");
        ProcessBuilder builder = command(List.of("up", "--port", String.valueOf(port), "--data", data.toString()));
        builder.command().addAll(flags);
        builder.environment().putAll(offline());

        builder.environment().putAll(environment);
        Process launcher = builder.redirectOutput(output.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Commands.stop(launcher)));
        Awaitility.await()
                .atMost(Duration.ofMinutes(8))
                .until(() -> !launcher.isAlive() || Installation.read(output).contains(READY));
        assertThat(Installation.read(output)).contains(READY + "http://127.0.0.1:" + port);
        return launcher;
    }

    public ProcessBuilder command(List<String> arguments) {
        List<String> command = new ArrayList<>(words);
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(workingDirectory.toFile()).redirectErrorStream(true);
        builder.environment().put("ABONE_SKIP_BUILD", "true");
        return builder;
    }
}
