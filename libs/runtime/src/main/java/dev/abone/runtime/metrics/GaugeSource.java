package dev.abone.runtime.metrics;

import io.smallrye.mutiny.Uni;
import java.util.List;

/** State that Prometheus should see. A {@code @Singleton} bean that implements this is read on each scrape, and only then. */
public interface GaugeSource {
    /** A gauge's value, under its Prometheus name. */
    record Reading(String name, String help, Number value) {}

    /** What is being read. It labels {@code abone_reading_failed}. */
    String source();

    Uni<List<Reading>> read();
}
