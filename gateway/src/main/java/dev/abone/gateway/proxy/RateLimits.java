package dev.abone.gateway.proxy;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.abone.common.problem.Problem;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.identity.Credential;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;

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

    void admit(Credential credential) {
        take(
                "caller " + credential.caller().name(),
                requireNonNullElse(credential.requestsPerSecond(), settings.requestsPerSecond()));
    }

    void admitAnonymous(HttpServerRequest request) {
        take("address " + request.remoteAddress().host(), settings.anonymousRequestsPerSecond());
    }

    private void take(String who, int perSecond) {
        ConsumptionProbe probe =
                buckets.get(who, unused -> newBucket(perSecond)).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw Problem.tooMany(
                    "rate_limited",
                    "The limit is " + perSecond + " requests a second.",
                    Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
    }

    private static Bucket newBucket(int perSecond) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(2L * perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }
}
