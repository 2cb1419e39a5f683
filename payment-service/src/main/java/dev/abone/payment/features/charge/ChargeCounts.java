package dev.abone.payment.features.charge;

import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.db.Tx;
import dev.abone.values.code.Coded;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Counts what providers answer to charges. */
@Startup
@Singleton
class ChargeCounts {
    private enum Result implements Coded {
        SUCCEEDED,
        AUTHORIZED,
        DECLINED,
        REFUSED,
        UNCLEAR
    }

    private final Meter.MeterProvider<Counter> counters;

    /** Every series starts at zero, or Prometheus would miss its first rise. */
    ChargeCounts(MeterRegistry registry) {
        counters = Counter.builder("abone.charges")
                .description("Providers' answers to charges")
                .withRegistry(registry);
        for (ProviderName provider : ProviderName.values()) {
            for (Result result : Result.values()) {
                counter(provider, result).increment(0);
            }
        }
    }

    void count(Tx tx, ProviderName provider, Payment before, Payment after) {
        resultOf(before, after)
                .ifPresent(
                        result -> tx.afterCommit(() -> counter(provider, result).increment()));
    }

    private static Optional<Result> resultOf(Payment before, Payment after) {
        if (after.status() == before.status()) {
            return after.unclearAnswers() > before.unclearAnswers() ? Optional.of(Result.UNCLEAR) : Optional.empty();
        }
        return switch (after.status()) {
            case SUCCEEDED -> Optional.of(Result.SUCCEEDED);
            case AUTHORIZED -> Optional.of(Result.AUTHORIZED);
            case FAILED -> Optional.of(Result.DECLINED);
            case CANCELLED -> Optional.of(Result.REFUSED);
            default -> Optional.empty();
        };
    }

    private Counter counter(ProviderName provider, Result result) {
        return counters.withTags("provider", provider.code(), "outcome", result.code());
    }
}
