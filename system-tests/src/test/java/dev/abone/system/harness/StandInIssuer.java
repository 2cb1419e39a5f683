package dev.abone.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwt.JwtClaims;

/** An outside OIDC issuer: a key, and a JWKS on loopback. */
public final class StandInIssuer {
    private static final String NAME = "https://sso.example.com/realms/firma";

    private final KeyPair keys = Jwts.newKeys();
    private final HttpServer server;

    StandInIssuer() {
        byte[] jwks = new JsonWebKeySet(new RsaJsonWebKey((RSAPublicKey) keys.getPublic()))
                .toJson()
                .getBytes(UTF_8);
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/jwks", exchange -> {
            exchange.sendResponseHeaders(200, jwks.length);
            exchange.getResponseBody().write(jwks);
            exchange.close();
        });
        server.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "ABONE_GATEWAY_OIDC_ISSUER",
                NAME,
                "ABONE_GATEWAY_OIDC_AUDIENCE",
                "abone-api",
                "ABONE_GATEWAY_OIDC_JWKS_URL",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/jwks",
                "ABONE_GATEWAY_OIDC_ROLES_CLAIM",
                "realm_access.roles");
    }

    public JwtClaims claims(String... roles) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(NAME);
        claims.setAudience("abone-api");
        claims.setSubject("u-42");
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("realm_access", Map.of("roles", List.of(roles)));
        return claims;
    }

    public String sign(JwtClaims claims) {
        return Jwts.signed(claims, keys.getPrivate());
    }
}
