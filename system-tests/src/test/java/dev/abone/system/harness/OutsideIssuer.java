package dev.abone.system.harness;

import java.security.KeyPair;
import java.security.interfaces.RSAPublicKey;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwt.JwtClaims;

/** An OIDC issuer that the gateway trusts. */
public final class OutsideIssuer {
    private static final String NAME = "https://sso.example.com/realms/firma";
    private static final String AUDIENCE = "abone-api";

    private final KeyPair keys = Jwts.newKeys();
    private final StandInSite site = new StandInSite();

    OutsideIssuer() {
        site.serve("/jwks", new JsonWebKeySet(new RsaJsonWebKey((RSAPublicKey) keys.getPublic())).toJson());
    }

    Map<String, String> settings() {
        return Map.of(
                "ABONE_GATEWAY_OIDC_ISSUER", NAME,
                "ABONE_GATEWAY_OIDC_AUDIENCE", AUDIENCE,
                "ABONE_GATEWAY_OIDC_JWKS_URL", site.url("/jwks"));
    }

    public String token(String subject, String role) {
        JwtClaims claims = Jwts.claims(role);
        claims.setIssuer(NAME);
        claims.setAudience(AUDIENCE);
        claims.setSubject(subject);
        return Jwts.signed(claims, keys.getPrivate());
    }
}
