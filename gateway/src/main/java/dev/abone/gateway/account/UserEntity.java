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
@Table(name = "user_account")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class UserEntity implements RecordEntity<User> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String email;

    @Column(columnDefinition = "text")
    private @Nullable String name;

    @Convert(converter = RoleConverter.class)
    @Column(columnDefinition = "text")
    private Role role;

    private @Nullable UUID customerId;
    private boolean active;

    @Column(columnDefinition = "text")
    private String passwordHash;

    private int tokenGeneration;
    private Instant createdAt;

    @Override
    public User toRecord() {
        return new User(id, version, email, name, role, customerId, active, passwordHash, tokenGeneration, createdAt);
    }

    @Override
    public void set(User record) {
        id = record.id();
        version = record.version();
        email = record.email();
        name = record.name();
        role = record.role();
        customerId = record.customerId();
        active = record.active();
        passwordHash = record.passwordHash();
        tokenGeneration = record.tokenGeneration();
        createdAt = record.createdAt();
    }
}
