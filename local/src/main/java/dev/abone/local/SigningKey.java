package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.UUID;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** The key pair that tokens are signed with. */
record SigningKey(DataFolder folder) {
    static final String PRIVATE = "jwt-private.pem";
    static final String PUBLIC = "jwt-public.pem";
    private static final int LIFETIME_MINUTES = 12 * 60;

    void createIfMissing() throws IOException {
        if (Files.exists(folder.secret(PRIVATE))) {
            return;
        }
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            KeyPair pair = generator.generateKeyPair();
            folder.writeSecret(PUBLIC, pem("PUBLIC KEY", pair.getPublic()));
            folder.writeSecret(PRIVATE, pem("PRIVATE KEY", pair.getPrivate()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has RSA", e);
        }
    }

    String token(String subject, String role, @Nullable UUID customer) throws IOException {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer("abone");
        claims.setSubject(subject);
        claims.setStringListClaim("groups", role);
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(LIFETIME_MINUTES);
        if (customer != null) {
            claims.setClaim("customer_id", customer.toString());
        }
        try {
            JsonWebSignature signature = new JsonWebSignature();
            signature.setPayload(claims.toJson());
            signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
            signature.setKey(privateKey());
            return signature.getCompactSerialization();
        } catch (GeneralSecurityException | JoseException | IllegalArgumentException e) {
            throw new LaunchFailure(folder.secret(PRIVATE) + " is not an RSA key in PKCS#8 PEM.");
        }
    }

    private PrivateKey privateKey() throws IOException, GeneralSecurityException {
        if (!Files.exists(folder.secret(PRIVATE))) {
            throw new LaunchFailure(folder.root()
                    + " has no signing key yet. Run ./abone up first, or name the folder with --data DIR.");
        }
        String base64 = Files.readString(folder.secret(PRIVATE)).replaceAll("-----[A-Z ]+-----", "");
        return KeyFactory.getInstance("RSA")
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
    }

    private static String pem(String kind, Key key) {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(key.getEncoded());
        return "-----BEGIN " + kind + "-----\n" + body + "\n-----END " + kind + "-----";
    }
}
