package dev.abone.gateway.account;

import dev.abone.contracts.auth.Caller;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Only a digest of the key is kept. The key is random and long, so the digest need not be slow. */
@RecordBuilder
public record ApiKey(
        UUID id,
        long version,
        String name,
        Role role,
        String prefix,
        String keyHash,
        @Nullable Integer requestsPerSecond,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt,
        Instant createdAt)
        implements Entity, ApiKeyBuilder.With {
    public static final String MARK = "abk_";

    public boolean isValidAt(Instant now) {
        return revokedAt == null && (expiresAt == null || now.isBefore(expiresAt));
    }

    public Caller caller() {
        return new Caller("api-key:" + id, role.code(), null, null);
    }
}
