package dev.abone.gateway.identity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.auth.Roles;
import dev.abone.gateway.GatewaySettings;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.json.Json;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jose4j.http.Get;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;

/** Verifies the tokens of an OIDC issuer by its published keys. */
@Singleton
class OutsideIssuer {
    private static final int TIMEOUT_MILLIS = 5_000;
    private static final String[] ALGORITHMS = {
        "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512"
    };
    private static final JwtConsumer UNVERIFIED = new JwtConsumerBuilder()
            .setSkipAllValidators()
            .setDisableRequireSignature()
            .setSkipSignatureVerification()
            .build();

    record Verified(Caller caller, Instant expiresAt) {}

    private record Trust(GatewaySettings.Oidc settings, JwtConsumer consumer) {}

    private final Optional<Trust> trust;

    OutsideIssuer(GatewaySettings settings) {
        trust = settings.oidc().map(oidc -> new Trust(oidc, consumer(oidc)));
    }

    /** Reads the issuer without trusting it, only to choose whose keys to check the token with. */
    boolean mayHaveIssued(String token) {
        try {
            return trust.isPresent()
                    && trust.get()
                            .settings()
                            .issuer()
                            .equals(UNVERIFIED.processToClaims(token).getClaimValueAsString("iss"));
        } catch (InvalidJwtException e) {
            return false;
        }
    }

    /** On a worker thread, as the keys may have to be fetched. */
    Uni<Verified> verify(String token) {
        return Uni.createFrom()
                .item(() -> verify(trust.orElseThrow(), token))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private static Verified verify(Trust trust, String token) {
        JsonNode claims;
        try {
            claims = Json.read(trust.consumer().processToClaims(token).getRawJson(), JsonNode.class);
        } catch (InvalidJwtException e) {
            throw TransientFaults.isPassing(e)
                    ? Problem.unavailable("The token issuer's keys cannot be fetched.")
                    : Tokens.refusal(e);
        }
        JsonNode roles = claim(claims, trust.settings().rolesClaim().orElse("groups"));
        List<String> held = roles.isTextual()
                ? List.of(roles.asText().split("[ ,]+"))
                : roles.valueStream().map(JsonNode::asText).toList();
        Caller caller = Caller.of(
                "oidc:" + claims.path("sub").asText(),
                held,
                claim(claims, trust.settings().customerClaim().orElse(Roles.CUSTOMER_CLAIM))
                        .asText(),
                null);
        return new Verified(caller, Instant.ofEpochSecond(claims.path("exp").asLong()));
    }

    /** A name with dots in it, such as a URL, is tried whole before it is read as a path. */
    private static JsonNode claim(JsonNode claims, String name) {
        return claims.has(name) ? claims.path(name) : claims.at("/" + name.replace('.', '/'));
    }

    private static JwtConsumer consumer(GatewaySettings.Oidc oidc) {
        Get http = new Get();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setRetries(0);
        HttpsJwks keys = new HttpsJwks(oidc.jwksUrl());
        keys.setSimpleHttpGet(http);
        keys.setRetainCacheOnErrorDuration(Duration.ofMinutes(5).toSeconds());
        return new JwtConsumerBuilder()
                .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                .setJwsAlgorithmConstraints(AlgorithmConstraints.ConstraintType.PERMIT, ALGORITHMS)
                .setExpectedIssuer(oidc.issuer())
                .setExpectedAudience(oidc.audience())
                .setRequireSubject()
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(5)
                .build();
    }
}
