package dev.abone.gateway.user;

import dev.abone.contracts.input.Input;
import dev.abone.gateway.account.Role;
import dev.abone.gateway.account.User;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record UserInput(
        @NotBlank @Email @Size(max = Limits.NAME) String email,
        @Size(max = Limits.NAME) @Nullable String name,
        @NotNull Role role,
        @Nullable UUID customerId,
        @Nullable Boolean active,

        @Schema(description = "Required for a new user.") @Size(min = Passwords.SHORTEST, max = Limits.NAME) @Nullable
        String password)
        implements Input {

    User toUser(UUID id, long version, String passwordHash, int tokenGeneration, Instant createdAt) {
        return new User(
                id,
                version,
                email,
                name,
                role,
                customerId,
                !Boolean.FALSE.equals(active),
                passwordHash,
                tokenGeneration,
                createdAt);
    }

    @Override
    public String toString() {
        return "UserInput[" + email + "]";
    }
}
