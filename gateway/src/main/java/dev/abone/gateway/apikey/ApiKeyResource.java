package dev.abone.gateway.apikey;

import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.input.Input;
import dev.abone.gateway.account.ApiKey;
import dev.abone.gateway.account.ApiKeyRepository;
import dev.abone.gateway.account.Role;
import dev.abone.gateway.identity.Credentials;
import dev.abone.gateway.identity.RandomSecrets;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.digest.Digests;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/v1/api-keys")
@Tag(name = "API keys")
@RolesAllowed(ADMIN)
@Cancellable(false)
public class ApiKeyResource {
    private static final int SHOWN_CHARACTERS = 10;

    public record NewApiKey(
            @NotBlank @Size(max = Limits.NAME) String name,

            @Schema(description = "app by default.") @Nullable
            Role role,

            @Schema(description = "In place of the gateway's limit.") @Min(1) @Max(1_000_000) @Nullable
            Integer requestsPerSecond,

            @Min(1) @Max(36_500) @Nullable Integer expiresInDays)
            implements Input {}

    @Schema(name = "ApiKey")
    public record ApiKeyView(
            UUID id,
            String name,
            Role role,
            String prefix,

            @Schema(description = "Shown once, when the key is made.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String key,

            @Nullable Integer requestsPerSecond,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt,
            Instant createdAt) {

        static ApiKeyView of(ApiKey k, @Nullable String secret) {
            return new ApiKeyView(
                    k.id(),
                    k.name(),
                    k.role(),
                    k.prefix(),
                    secret,
                    k.requestsPerSecond(),
                    k.expiresAt(),
                    k.revokedAt(),
                    k.createdAt());
        }

        ApiKeyView withoutKey() {
            return new ApiKeyView(id, name, role, prefix, null, requestsPerSecond, expiresAt, revokedAt, createdAt);
        }
    }

    private final RandomSecrets secrets;
    private final Requests requests;
    private final Database database;
    private final Credentials credentials;
    private final ApiKeyRepository keys;

    ApiKeyResource(
            Requests requests,
            Database database,
            Credentials credentials,
            RandomSecrets secrets,
            ApiKeyRepository keys) {
        this.secrets = secrets;
        this.requests = requests;
        this.database = database;
        this.credentials = credentials;
        this.keys = keys;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create an API key")
    public Uni<ApiKeyView> create(NewApiKey input) {
        if (input.role() == Role.CUSTOMER) {
            throw Problem.invalid("role", "cannot be customer for an API key");
        }
        String secret = ApiKey.MARK + secrets.next();
        return requests.create(
                tx -> keys.create(tx, keyFor(input, secret, tx.now()), "api_key.created")
                        .map(key -> ApiKeyView.of(key, secret)),
                ApiKeyView::withoutKey);
    }

    @GET
    @Operation(summary = "List API keys")
    public Uni<Page<ApiKeyView>> list(@BeanParam PageRequest request) {
        return keys.page(database, request).map(page -> page.map(key -> ApiKeyView.of(key, null)));
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Revoke an API key")
    public Uni<Void> revoke(UUID id) {
        return requests.change(tx -> keys.lock(tx, id)
                        .chain(key -> keys.change(
                                tx,
                                key,
                                key.withRevokedAt(requireNonNullElse(key.revokedAt(), tx.now())),
                                "api_key.revoked")))
                .invoke(credentials::forgetAll)
                .replaceWithVoid();
    }

    private static ApiKey keyFor(NewApiKey input, String secret, Instant now) {
        Instant expiresAt = input.expiresInDays() == null ? null : now.plus(Duration.ofDays(input.expiresInDays()));
        return new ApiKey(
                Ids.next(),
                1,
                input.name(),
                requireNonNullElse(input.role(), Role.APP),
                secret.substring(0, SHOWN_CHARACTERS),
                Digests.sha256(secret),
                input.requestsPerSecond(),
                expiresAt,
                null,
                now);
    }
}
