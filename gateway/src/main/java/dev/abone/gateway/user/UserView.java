package dev.abone.gateway.user;

import dev.abone.gateway.account.Role;
import dev.abone.gateway.account.User;
import dev.abone.values.entity.Versioned;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "User")
public record UserView(
        UUID id,
        long version,
        String email,
        @Nullable String name,
        Role role,
        @Nullable UUID customerId,
        boolean active,
        Instant createdAt)
        implements Versioned {
    static UserView of(User u) {
        return new UserView(
                u.id(), u.version(), u.email(), u.name(), u.role(), u.customerId(), u.active(), u.createdAt());
    }
}
