package dev.abone.gateway.identity;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.abone.gateway.account.ApiKey;
import dev.abone.gateway.account.ApiKeyRepository;
import dev.abone.gateway.account.UserRepository;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.values.digest.Digests;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Identifies a request's caller from one of Abone's tokens, an API key, or a token of the outside issuer. */
@Singleton
public class Credentials {
    public static final String API_KEY_HEADER = "X-API-Key";

    /** How long another replica may go on accepting what has been revoked. */
    private static final Duration REMEMBERED = Duration.ofSeconds(10);

    private static final String BEARER = "Bearer ";

    private final Cache<String, Credential> known = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(REMEMBERED)
            .build();
    private final Database database;
    private final Tokens tokens;
    private final OutsideIssuer outside;

    Credentials(Database database, Tokens tokens, OutsideIssuer outside) {
        this.database = database;
        this.tokens = tokens;
        this.outside = outside;
    }

    public Uni<Credential> of(HttpServerRequest request) {
        return Uni.createFrom().deferred(() -> {
            String secret = secretOf(request);
            Credential remembered = known.getIfPresent(secret);
            if (remembered != null && remembered.expiresAt().isAfter(BusinessClock.now())) {
                return Unis.of(remembered);
            }
            return identify(secret).invoke(credential -> known.put(secret, credential));
        });
    }

    /** Makes a revocation count at once on this replica. */
    public void forgetAll() {
        known.invalidateAll();
    }

    private Uni<Credential> identify(String secret) {
        if (secret.startsWith(ApiKey.MARK)) {
            return database.first(ApiKeyRepository.TABLE, "key_hash = $1", Digests.sha256(secret))
                    .map(this::ofApiKey);
        }
        if (outside.mayHaveIssued(secret)) {
            return outside.verify(secret)
                    .map(verified -> tokens.standingFor(verified.caller(), verified.expiresAt(), null));
        }
        Tokens.Verified verified = tokens.verify(secret);
        return verified.session()
                .map(this::requireCurrent)
                .orElseGet(Unis::done)
                .replaceWith(verified.credential());
    }

    private Credential ofApiKey(Optional<ApiKey> found) {
        ApiKey key = found.filter(k -> k.isValidAt(BusinessClock.now()))
                .orElseThrow(
                        () -> Problem.unauthorized("invalid_api_key", "The API key is unknown, expired or revoked."));
        return tokens.standingFor(
                key.caller(), requireNonNullElse(key.expiresAt(), Instant.MAX), key.requestsPerSecond());
    }

    private Uni<Void> requireCurrent(Tokens.Session session) {
        return database.find(UserRepository.TABLE, session.userId())
                .map(user -> user.filter(u -> u.tokenGeneration() == session.generation())
                        .orElseThrow(() -> Problem.unauthorized(
                                "token_revoked", "The user has changed since this token was given. Sign in again.")))
                .replaceWithVoid();
    }

    private static String secretOf(HttpServerRequest request) {
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return authorization.substring(BEARER.length()).strip();
        }
        return Optional.ofNullable(request.getHeader(API_KEY_HEADER))
                .orElseThrow(() -> Problem.unauthorized(
                        "missing_token", "Send a token or an API key as: Authorization: Bearer ..."));
    }
}
