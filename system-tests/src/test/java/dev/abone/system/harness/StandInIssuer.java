package dev.abone.system.harness;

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
    private final StandInSite site;

    StandInIssuer(StandInSite site) {
        this.site = site;
        site.serve("/jwks", new JsonWebKeySet(new RsaJsonWebKey((RSAPublicKey) keys.getPublic())).toJson());
    }

    Map<String, String> settings() {
        return Map.of(
                "ABONE_GATEWAY_OIDC_ISSUER",
                NAME,
                "ABONE_GATEWAY_OIDC_AUDIENCE",
                "abone-api",
                "ABONE_GATEWAY_OIDC_JWKS_URL",
                site.url("/jwks"),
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
