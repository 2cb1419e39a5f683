package dev.abone.invoice.features.parasut;

import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What is kept sealed: the credentials as given, and the tokens that Paraşüt has handed out since. */
@RecordBuilder
public record Secrets(
        String clientId,
        String clientSecret,
        @Nullable String username,
        @Nullable String password,
        @Nullable String refreshToken,
        @Nullable String accessToken,
        @Nullable Instant expiresAt)
        implements SecretsBuilder.With {

    @Schema(name = "ParasutCredentials", description = "With username and password, or a refresh token, or both.")
    public record Form(
            @NotBlank @Size(max = Limits.LINE) String clientId,
            @NotBlank @Size(max = Limits.LINE) String clientSecret,
            @Size(min = 1, max = Limits.LINE) @Nullable String username,
            @Size(min = 1, max = Limits.LINE) @Nullable String password,
            @Size(min = 1, max = Limits.URL) @Nullable String refreshToken) {

        Secrets toSecrets() {
            if (refreshToken == null && (username == null || password == null)) {
                throw Problem.invalid("credentials", "must have username and password, or refresh_token");
            }
            return new Secrets(clientId, clientSecret, username, password, refreshToken, null, null);
        }

        @Override
        public String toString() {
            return "Credentials";
        }
    }

    /** The ways to get a token, in the order in which they are tried. */
    List<Map<String, String>> grants() {
        List<Map<String, String>> grants = new ArrayList<>();
        if (refreshToken != null) {
            grants.add(Map.of("grant_type", "refresh_token", "refresh_token", refreshToken));
        }
        if (username != null && password != null) {
            grants.add(Map.of(
                    "grant_type",
                    "password",
                    "username",
                    username,
                    "password",
                    password,
                    "redirect_uri",
                    "urn:ietf:wg:oauth:2.0:oob"));
        }
        return grants;
    }

    @Override
    public String toString() {
        return "Secrets";
    }
}
