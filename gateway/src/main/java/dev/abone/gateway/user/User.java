package dev.abone.gateway.user;

import dev.abone.common.auth.Caller;
import dev.abone.common.problem.Problem;
import dev.abone.common.value.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param tokenGeneration rises when the user's earlier tokens must stop working */
@RecordBuilder
public record User(
        UUID id,
        long version,
        String email,
        @Nullable String name,
        Role role,
        @Nullable UUID customerId,
        boolean active,
        String passwordHash,
        int tokenGeneration,
        Instant createdAt)
        implements Entity, UserBuilder.With {

    public User {
        email = normalised(email);
        if (role == Role.APP) {
            throw Problem.invalid("role", "cannot be app, which is for API keys");
        }
        if ((role == Role.CUSTOMER) != (customerId != null)) {
            throw Problem.invalid("customer_id", "goes with the role customer, and only with it");
        }
    }

    static String normalised(String email) {
        return email.strip().replace('İ', 'i').toLowerCase(Locale.ROOT);
    }

    public Caller caller() {
        return new Caller(email, role.code(), customerId, null);
    }

    /** As edited, and signed out everywhere if more than the name has changed. */
    User after(User edited) {
        return edited.withName(name).equals(this) ? edited : edited.withTokenGeneration(tokenGeneration + 1);
    }
}
