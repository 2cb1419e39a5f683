package dev.abone.runtime.job;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@Singleton
public class Jobs {
    private final Instance<Job> jobs;
    private final Map<Class<?>, List<WorkerLoop>> loops = new ConcurrentHashMap<>();

    Jobs(Instance<Job> jobs) {
        this.jobs = jobs;
    }

    public void wake(Class<? extends Job> kind) {
        loops.forEach((job, lanes) -> {
            if (kind.isAssignableFrom(job)) {
                lanes.forEach(WorkerLoop::wake);
            }
        });
    }

    /** Whoever asks is waiting for that work, so a job that has some is woken. */
    public Uni<Long> pending() {
        return Multi.createFrom()
                .iterable(jobs.select(Job.Counted.class))
                .onItem()
                .transformToUniAndMerge(job -> job.pending().invoke(count -> {
                    if (count > 0) {
                        wake(job.getClass());
                    }
                }))
                .collect()
                .with(Collectors.summingLong(n -> n));
    }

    void start(@Observes StartupEvent event) {
        for (Job job : jobs) {
            loops.put(
                    job.getClass(),
                    job.lanes().stream()
                            .map(lane -> WorkerLoop.start(
                                    job.getClass().getSimpleName(),
                                    () -> lane.get().await().atMost(WorkerLoop.LONGEST_STEP)))
                            .toList());
        }
    }

    void stop(@Observes ShutdownEvent event, @ConfigProperty(name = WorkerLoop.SHUTDOWN_TIMEOUT) Duration timeout) {
        WorkerLoop.stopAll(loops.values().stream().flatMap(List::stream).toList(), timeout);
    }
}
