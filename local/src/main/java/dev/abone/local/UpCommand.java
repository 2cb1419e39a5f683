package dev.abone.local;

import static java.util.Objects.requireNonNullElseGet;

import dev.abone.local.demo.Demo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = "Starts PostgreSQL, Kafka, the services and the gateway, and stays in the foreground.")
final class UpCommand implements Callable<Integer> {
    @Option(names = "--sandbox", description = "A movable clock, and a card provider that moves no money.")
    boolean sandbox;

    @Option(names = "--demo", description = "A sandbox with a sample business in it.")
    boolean demo;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "A new sandbox's date. Default: today.")
    @Nullable
    LocalDate date;

    @Option(names = "--port", paramLabel = "PORT", description = "The gateway's port. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--without",
            paramLabel = "MODULE",
            description = "Leaves one service of a sandbox out, for you to run under quarkus:dev.")
    @Nullable
    String without;

    @Mixin
    DataOption data = new DataOption();

    private volatile int exitCode;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Mode mode = demo ? Mode.DEMO : sandbox ? Mode.SANDBOX : Mode.LIVE;
        checkDate(mode);
        checkWithout(mode);
        DataFolder folder = data.folder();
        folder.claim();
        Endpoints.forget(folder);
        Supervisor.stopLeftovers(folder);
        Ports.requireFree(port);
        boolean fresh = mode.settleOn(folder);
        LocalDate today = requireNonNullElseGet(
                date,
                () -> LocalDate.now(ZoneId.of(System.getenv().getOrDefault("ABONE_TIME_ZONE", "Europe/Istanbul"))));
        boolean fill = fresh && demo;
        Stack stack = new Stack(
                folder, port, mode == Mode.LIVE ? Optional.empty() : Optional.of(fill ? Demo.firstDay(today) : today));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack)));
        exitCode = 1;
        stack.start(
                Stack.MODULES.stream().filter(module -> !module.equals(without)).toList());
        if (demo) {
            Demo sample = new Demo(
                    new Api(stack.gateway(), new SigningKey(folder).signer().token("demo", "admin", null)));
            if (fill) {
                System.out.println("Filling in the sample business ...");
                sample.fill(today);
            }
            sample.explainSignIn();
        }
        if (fresh) {
            mode.remember(folder);
        } else if (date != null) {
            System.out.println("This sandbox exists already, so it keeps its own date.");
        }
        if (without != null) {
            Path variables = VariablesFile.write(folder.run(without + ".env"), stack.environmentOf(without));
            System.out.println("Start " + without + " with: (. " + VariablesFile.quoted(variables.toString())
                    + " && ./mvnw compile quarkus:dev -Dlint.skip -am -pl " + without + ")");
        }
        greet(stack, folder);
        exitCode = 0;
        new CountDownLatch(1).await();
        return 0;
    }

    private void checkDate(Mode mode) {
        if (date != null && mode == Mode.LIVE) {
            throw new LaunchFailure("--date goes with --sandbox or --demo.");
        }
        if (date != null && (date.getYear() < 2000 || date.getYear() > 2150)) {
            throw new LaunchFailure("--date must be between 2000 and 2150.");
        }
    }

    private void checkWithout(Mode mode) {
        if (without != null && mode != Mode.SANDBOX) {
            throw new LaunchFailure("--without goes with --sandbox.");
        }
        if (without != null && !Stack.MODULES.contains(without)) {
            throw new LaunchFailure("--without must be one of: " + String.join(", ", Stack.MODULES) + ".");
        }
    }

    private static void greet(Stack stack, DataFolder folder) {
        System.out.println("Data and logs: " + folder.root());
        System.out.println("First admin:   " + Stack.adminEmail() + ", with the password in "
                + folder.secret(Stack.ADMIN_PASSWORD));
        System.out.println("API reference: " + stack.gateway() + "/docs");
        System.out.println("Abone is ready: " + stack.gateway());
    }

    /** A signal is the normal way to stop, so it ends with 0 and not with the JVM's 128 + signal. */
    private void stop(Stack stack) {
        stack.stop();
        if (exitCode == 0) {
            System.out.println("Abone has stopped.");
        }
        Runtime.getRuntime().halt(exitCode);
    }
}
