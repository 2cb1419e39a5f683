package dev.abone.runtime.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.logging.Log;
import io.quarkus.vertx.http.ManagementInterface;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads all that is {@link GaugeSource} just before Prometheus is answered. What cannot be read is NaN, never an old value. */
@Singleton
class ScrapedGauges {
    /** Within Prometheus's own default of ten seconds. */
    private static final Duration PATIENCE = Duration.ofSeconds(7);

    private record Series(String source, String name) {}

    private final MeterRegistry registry;
    private final Instance<GaugeSource> sources;
    private final Map<Series, Number> values = new ConcurrentHashMap<>();

    ScrapedGauges(MeterRegistry registry, Instance<GaugeSource> sources) {
        this.registry = registry;
        this.sources = sources;
    }

    void install(@Observes ManagementInterface management) {
        management.router().get("/q/metrics").order(-1).handler(this::readFirst);
    }

    private void readFirst(RoutingContext scrape) {
        Context eventLoop = Vertx.currentContext();
        Uni.join()
                .all(sources.stream().map(this::read).toList())
                .andFailFast()
                .subscribe()
                .with(done -> eventLoop.runOnContext(unused -> scrape.next()), scrape::fail);
    }

    private Uni<Void> read(GaugeSource measured) {
        return Uni.createFrom()
                .deferred(measured::read)
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .invoke(readings -> show(measured.source(), readings))
                .onFailure()
                .invoke(failure -> forget(measured.source(), failure))
                .onFailure()
                .recoverWithNull()
                .replaceWithVoid();
    }

    private void show(String source, List<GaugeSource.Reading> readings) {
        readings.forEach(reading -> set(source, reading, Tags.empty()));
        mark(source, 0);
    }

    private void forget(String source, Throwable failure) {
        Log.warnf("The metrics of %s could not be read: %s", source, failure.toString());
        values.keySet().removeIf(series -> series.source().equals(source));
        mark(source, 1);
    }

    private void mark(String source, int failed) {
        set(
                source,
                new GaugeSource.Reading("abone_reading_failed", "1 while a source of metrics does not answer", failed),
                Tags.of("source", source));
    }

    private void set(String source, GaugeSource.Reading reading, Tags tags) {
        Series series = new Series(source, reading.name());
        if (values.put(series, reading.value()) == null) {
            Gauge.builder(reading.name(), () -> values.getOrDefault(series, Double.NaN))
                    .description(reading.help())
                    .tags(tags)
                    .register(registry);
        }
    }
}
