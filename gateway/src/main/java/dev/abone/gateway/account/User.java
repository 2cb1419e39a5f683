package dev.abone.gateway.account;

import dev.abone.contracts.auth.Caller;
import dev.abone.values.entity.Entity;
import dev.abone.values.problem.Problem;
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

    public static String normalised(String email) {
        return email.strip().replace('İ', 'i').toLowerCase(Locale.ROOT);
    }

    public Caller caller() {
        return new Caller(email, role.code(), customerId, null);
    }

    /** As edited, and signed out everywhere if more than the name has changed. */
    public User after(User edited) {
        return edited.withName(name).equals(this) ? edited : edited.withTokenGeneration(tokenGeneration + 1);
    }
}
