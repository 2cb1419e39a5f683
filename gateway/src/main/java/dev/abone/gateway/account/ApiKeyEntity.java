package dev.abone.gateway.account;

import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_key")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class ApiKeyEntity implements RecordEntity<ApiKey> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String name;

    @Convert(converter = RoleConverter.class)
    @Column(columnDefinition = "text")
    private Role role;

    @Column(columnDefinition = "text")
    private String prefix;

    @Column(columnDefinition = "text")
    private String keyHash;

    private @Nullable Integer requestsPerSecond;
    private @Nullable Instant expiresAt;
    private @Nullable Instant revokedAt;
    private Instant createdAt;

    @Override
    public ApiKey toRecord() {
        return new ApiKey(id, version, name, role, prefix, keyHash, requestsPerSecond, expiresAt, revokedAt, createdAt);
    }

    @Override
    public void set(ApiKey record) {
        id = record.id();
        version = record.version();
        name = record.name();
        role = record.role();
        prefix = record.prefix();
        keyHash = record.keyHash();
        requestsPerSecond = record.requestsPerSecond();
        expiresAt = record.expiresAt();
        revokedAt = record.revokedAt();
        createdAt = record.createdAt();
    }
}
