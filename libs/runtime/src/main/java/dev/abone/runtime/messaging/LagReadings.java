package dev.abone.runtime.messaging;

import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class LagReadings implements GaugeSource {
    private final ConsumerLag lag;

    LagReadings(ConsumerLag lag) {
        this.lag = lag;
    }

    @Override
    public String source() {
        return "kafka";
    }

    @Override
    public Uni<List<Reading>> read() {
        return lag.measure()
                .map(behind -> List.of(new Reading(
                        "abone_consumer_lag_records", "Records on Kafka that are not handled yet", behind.pending())));
    }
}
