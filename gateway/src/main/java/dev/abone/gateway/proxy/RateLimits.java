package dev.abone.gateway.proxy;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.identity.Credential;
import dev.abone.values.problem.Problem;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** A token bucket for each caller, in this replica's memory. */
@Singleton
class RateLimits {
    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();
    private final GatewaySettings settings;

    RateLimits(GatewaySettings settings) {
        this.settings = settings;
    }

    /** Counts a request, and gives the refusal if it is one too many. */
    Optional<Problem> count(Credential credential) {
        return take(
                "caller " + credential.caller().name(),
                requireNonNullElse(credential.requestsPerSecond(), settings.requestsPerSecond()));
    }

    Optional<Problem> countAnonymous(HttpServerRequest request) {
        return take("address " + request.remoteAddress().host(), settings.anonymousRequestsPerSecond());
    }

    private Optional<Problem> take(String who, int perSecond) {
        ConsumptionProbe probe =
                buckets.get(who, unused -> newBucket(perSecond)).tryConsumeAndReturnRemaining(1);
        return probe.isConsumed()
                ? Optional.empty()
                : Optional.of(Problem.tooMany(
                        "rate_limited",
                        "The limit is " + perSecond + " requests a second.",
                        Duration.ofNanos(probe.getNanosToWaitForRefill())));
    }

    private static Bucket newBucket(int perSecond) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(2L * perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }
}
