package dev.abone.gateway;

import dev.abone.contracts.system.Service;
import dev.abone.runtime.json.Json;
import dev.abone.testing.StandIn;
import dev.abone.testing.TestBed;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.response.Response;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;

/** The gateway's test bed, with an outside OIDC issuer. */
@QuarkusTestResource(GatewayBed.class)
public final class GatewayBed extends TestBed {
    public static final String ISSUER = "https://sso.example.com/realms/firma";
    public static final String AUDIENCE = "abone-api";

    private final KeyPair issuerKeys = newKeys();
    private StandIn issuer;

    public GatewayBed() {
        super(Service.GATEWAY);
    }

    public static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public PrivateKey issuerKey() {
        return issuerKeys.getPrivate();
    }

    public Response signIn(String email, String password) {
        return anonymous().body(Map.of("email", email, "password", password)).post("/v1/auth/login");
    }

    @Override
    protected Map<String, String> startOwn() throws IOException {
        issuer = new StandIn();
        String keys = new JsonWebKeySet(new RsaJsonWebKey((RSAPublicKey) issuerKeys.getPublic())).toJson();
        issuer.answer("/jwks", Json.MAPPER.readTree(keys));
        return Map.of(
                "abone.gateway.oidc.issuer",
                ISSUER,
                "abone.gateway.oidc.audience",
                AUDIENCE,
                "abone.gateway.oidc.jwks-url",
                issuer.url("/jwks"),
                "abone.gateway.oidc.roles-claim",
                "realm_access.roles");
    }

    @Override
    protected void stopOwn() {
        issuer.close();
    }
}
