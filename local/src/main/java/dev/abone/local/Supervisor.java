package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Starts programs, starts them again when they die, and stops them. */
final class Supervisor {
    private static final Duration STARTING = Duration.ofMinutes(3);
    private static final Duration STOPPING = Duration.ofSeconds(20);
    private static final int QUICK_DEATHS_BEFORE_SLOWING = 3;

    private record Running(Program program, Process process) {}

    private final DataFolder folder;
    private final Map<String, Running> running = new ConcurrentHashMap<>();
    private boolean restarting;
    private boolean stopped;

    Supervisor(DataFolder folder) {
        this.folder = folder;
    }

    void start(Program program) throws IOException {
        start(program, 0);
    }

    private synchronized void start(Program program, int quickDeaths) throws IOException {
        if (stopped) {
            return;
        }
        Process process = program.builder(folder).start();
        long startedAt = System.nanoTime();
        running.put(program.name(), new Running(program, process));
        Files.writeString(folder.run(program.name() + ".pid"), process.pid() + "\n");
        Files.writeString(folder.run(program.name() + ".started"), startOf(process.toHandle()));
        var unused = process.onExit().thenRun(() -> {
            boolean quick = Duration.ofNanos(System.nanoTime() - startedAt).toSeconds() < 10;
            restartLater(program, process, quick ? quickDeaths + 1 : 0);
        });
    }

    /** From now on a death is mended. While starting, it is reported instead. */
    synchronized void keepAlive() {
        restarting = true;
    }

    /** The pause also lets Ctrl-C, which reaches every process at once, be seen here first. */
    private void restartLater(Program program, Process dead, int quickDeaths) {
        long pause = quickDeaths > QUICK_DEATHS_BEFORE_SLOWING ? 10 : 1;
        CompletableFuture.delayedExecutor(pause, TimeUnit.SECONDS).execute(() -> restart(program, dead, quickDeaths));
    }

    private synchronized void restart(Program program, Process dead, int quickDeaths) {
        if (stopped || !restarting) {
            return;
        }
        System.out.println(program.name() + " ended with code " + dead.exitValue() + " and is started again. See "
                + folder.log(program.name()));
        try {
            start(program, quickDeaths);
        } catch (IOException e) {
            System.out.println(program.name() + " could not be started: " + e.getMessage());
            restartLater(program, dead, quickDeaths + 1);
        }
    }

    void await(String name, BooleanSupplier ready) throws InterruptedException {
        long deadline = System.nanoTime() + STARTING.toNanos();
        while (!ready.getAsBoolean()) {
            running.values().stream()
                    .filter(r -> !r.process().isAlive())
                    .findFirst()
                    .ifPresent(dead -> {
                        throw new LaunchFailure(dead.program().name() + " failed to start. See "
                                + folder.log(dead.program().name()));
                    });
            if (System.nanoTime() - deadline > 0) {
                throw new LaunchFailure(
                        name + " is not ready after " + STARTING.toMinutes() + " minutes. See " + folder.log(name));
            }
            Thread.sleep(150);
        }
    }

    /** Stops the named programs together, and waits for them. */
    void stop(Collection<String> names) {
        synchronized (this) {
            stopped = true;
        }
        List<Running> stopping =
                names.stream().map(running::get).filter(Objects::nonNull).toList();
        stopping.forEach(r -> signal(r.process().toHandle(), r.program().stopSignal()));
        stopping.forEach(r -> awaitEnd(r.process().toHandle()));
        stopping.forEach(r -> folder.run(r.program().name() + ".pid").toFile().delete());
    }

    /** Ends what a launcher that was killed left running. The start time tells its processes from others with the same id. */
    static void stopLeftovers(DataFolder folder) throws IOException {
        List<ProcessHandle> leftovers = new ArrayList<>();
        for (String name : Stack.processNames()) {
            Path pid = folder.run(name + ".pid");
            Path started = folder.run(name + ".started");
            if (Files.exists(pid)
                    && Files.exists(started)
                    && Files.readString(pid).strip().matches("\\d+")) {
                String startedAt = Files.readString(started);
                ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                        .filter(p -> !startedAt.isEmpty() && startOf(p).equals(startedAt))
                        .ifPresent(leftovers::add);
            }
        }
        leftovers.forEach(ProcessHandle::destroy);
        leftovers.forEach(Supervisor::awaitEnd);
    }

    private static String startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toString).orElse("");
    }

    private static void signal(ProcessHandle process, String signal) {
        if (signal.equals("TERM") || !process.isAlive()) {
            process.destroy();
            return;
        }
        try {
            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start();
        } catch (IOException e) {
            process.destroy();
        }
    }

    private static void awaitEnd(ProcessHandle process) {
        if (process.onExit()
                        .completeOnTimeout(null, STOPPING.toSeconds(), TimeUnit.SECONDS)
                        .join()
                == null) {
            process.destroyForcibly();
        }
    }
}
