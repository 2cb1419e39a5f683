package dev.abone.gateway.identity;

import dev.abone.contracts.auth.Caller;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A caller who has been identified.
 *
 * @param token signed by the gateway, the only issuer that the services trust
 */
public record Credential(
        Caller caller,
        String token,
        Instant expiresAt,
        @Nullable Integer requestsPerSecond) {
    @Override
    public String toString() {
        return "Credential[" + caller + "]";
    }
}
