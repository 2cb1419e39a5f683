package dev.abone.runtime.job;

import dev.abone.runtime.fault.BackOff;
import dev.abone.runtime.fault.TransientFaults;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A thread that repeats a step until it is stopped, and tries a failed step again without end. */
public final class WorkerLoop {
    public static final Duration LONGEST_STEP = Duration.ofMinutes(5);
    public static final String SHUTDOWN_TIMEOUT = "quarkus.shutdown.timeout";
    private static final long IDLE_MILLIS = 1_000;
    private static final BackOff AFTER_FAILURES = BackOff.of("PT0.1S", "PT0.3S", "PT0.7S", "PT1.5S", "PT3.1S", "PT5S");

    private final Semaphore signal = new Semaphore(0);
    private final BooleanSupplier step;
    private final Thread thread;
    private volatile boolean running = true;

    private WorkerLoop(String name, BooleanSupplier step) {
        this.step = step;
        this.thread = new Thread(this::run, name);
    }

    /** The step tells whether there may be more to do at once. */
    public static WorkerLoop start(String name, BooleanSupplier step) {
        WorkerLoop loop = new WorkerLoop(name, step);
        loop.thread.setDaemon(true);
        loop.thread.start();
        return loop;
    }

    public void wake() {
        signal.release();
    }

    /** Lets the steps in flight finish, and tells whether all did. One that is cut off rolls back, and is done again later. */
    public static boolean stopAll(List<WorkerLoop> loops, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        loops.forEach(WorkerLoop::stop);
        try {
            for (WorkerLoop loop : loops) {
                TimeUnit.NANOSECONDS.timedJoin(loop.thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return loops.stream().noneMatch(loop -> loop.thread.isAlive());
    }

    private void stop() {
        running = false;
        wake();
    }

    private void run() {
        int failures = 0;
        try {
            while (running) {
                signal.drainPermits();
                try {
                    if (!step.getAsBoolean()) {
                        boolean unused = signal.tryAcquire(IDLE_MILLIS, TimeUnit.MILLISECONDS);
                    }
                    failures = 0;
                } catch (RuntimeException e) {
                    long pauseMillis = AFTER_FAILURES.pause(failures++).toMillis();
                    report(e, pauseMillis);
                    Thread.sleep(running ? pauseMillis : 0);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(RuntimeException failure, long pauseMillis) {
        if (!running) {
            return;
        }
        if (TransientFaults.isPassing(failure)) {
            Log.warnf("%s tries again in %d ms after: %s", thread.getName(), pauseMillis, failure.toString());
        } else {
            Log.errorf(failure, "%s failed and tries again in %d ms", thread.getName(), pauseMillis);
        }
    }
}
