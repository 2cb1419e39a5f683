package dev.abone.runtime.job;

import io.smallrye.mutiny.Uni;

/** For a job whose step is a long chain of decisions: it runs on the job's own thread, and waits there. */
public final class Blocking {
    private Blocking() {}

    public static <T> T await(Uni<T> work) {
        return work.await().atMost(WorkerLoop.LONGEST_STEP);
    }
}
