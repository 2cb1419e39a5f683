package dev.abone.gateway.identity;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.auth.Roles;
import dev.abone.gateway.account.User;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.values.problem.Problem;
import io.quarkus.runtime.Startup;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import io.smallrye.jwt.util.KeyUtils;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jspecify.annotations.Nullable;

/** Signs and verifies Abone's own tokens. */
@Startup
@Singleton
public class Tokens {
    private static final String SESSION_CLAIM = "session";
    private static final Duration STAND_IN_LIFETIME = Duration.ofMinutes(5);

    /** What Quarkus gives for a key that is not set, in dev mode and in tests. */
    private static final String NO_KEY = "NONE";

    /** Ties a token to a user, so that a new password or role ends it. */
    record Session(UUID userId, int generation) {}

    record Verified(Credential credential, Optional<Session> session) {}

    private final JWTParser parser;
    private final PrivateKey key;

    Tokens(
            JWTParser parser,
            @ConfigProperty(name = "smallrye.jwt.sign.key") Optional<String> inline,
            @ConfigProperty(name = "smallrye.jwt.sign.key.location") Optional<String> file)
            throws IOException, GeneralSecurityException {
        this.parser = parser;
        Optional<String> given = inline.filter(pem -> !pem.equals(NO_KEY));
        this.key = KeyUtils.decodePrivateKey(
                given.isPresent() ? given.get() : Files.readString(Path.of(file.orElseThrow())));
    }

    public String forUser(User user, Instant expiresAt) {
        return claims(user.caller(), expiresAt)
                .claim(SESSION_CLAIM, user.id() + "/" + user.tokenGeneration())
                .sign(key);
    }

    /** For a customer who came by a portal link. */
    public String forCustomer(UUID customerId, Instant expiresAt) {
        return claims(new Caller("portal:" + customerId, Roles.CUSTOMER, customerId, null), expiresAt)
                .sign(key);
    }

    /** A short-lived token for a caller who was identified in another way. */
    Credential standingFor(Caller caller, Instant validUntil, @Nullable Integer requestsPerSecond) {
        String token =
                claims(caller, BusinessClock.now().plus(STAND_IN_LIFETIME)).sign(key);
        return new Credential(caller, token, validUntil, requestsPerSecond);
    }

    Verified verify(String token) {
        JsonWebToken jwt;
        try {
            jwt = parser.parse(token);
        } catch (ParseException e) {
            throw refusal(e.getCause());
        }
        Caller caller = Caller.of(jwt.getName(), jwt.getGroups(), jwt.getClaim(Roles.CUSTOMER_CLAIM), null);
        Optional<Session> session = jwt.<String>claim(SESSION_CLAIM)
                .map(text -> text.split("/", 2))
                .map(parts -> new Session(UUID.fromString(parts[0]), Integer.parseInt(parts[1])));
        return new Verified(
                new Credential(caller, token, Instant.ofEpochSecond(jwt.getExpirationTime()), null), session);
    }

    static Problem refusal(@Nullable Throwable cause) {
        return cause instanceof InvalidJwtException invalid && invalid.hasExpired()
                ? Problem.unauthorized("token_expired", "The token has expired.")
                : Problem.unauthorized(
                        "invalid_token", "The token is malformed, or not from an issuer that Abone trusts.");
    }

    private static JwtClaimsBuilder claims(Caller caller, Instant expiresAt) {
        JwtClaimsBuilder claims =
                Jwt.subject(caller.name()).groups(caller.role()).expiresAt(expiresAt);
        return caller.customerId() == null
                ? claims
                : claims.claim(Roles.CUSTOMER_CLAIM, caller.customerId().toString());
    }
}
