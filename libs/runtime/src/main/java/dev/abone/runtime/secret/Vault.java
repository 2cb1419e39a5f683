package dev.abone.runtime.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.values.digest.Digests;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Encrypts secrets at rest with AES-GCM. A sealed value names its key, and opens only for the record it was sealed for. */
@Singleton
public class Vault {
    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final SecureRandom random = new SecureRandom();
    private final Map<String, SecretKey> keys = new LinkedHashMap<>();

    public Vault(VaultSettings settings) {
        for (String encoded :
                settings.keys().orElseThrow(() -> new IllegalStateException("ABONE_ENCRYPTION_KEYS is not set"))) {
            byte[] key = Base64.getDecoder().decode(encoded.strip());
            if (key.length != KEY_BYTES) {
                throw new IllegalStateException(
                        "Each of ABONE_ENCRYPTION_KEYS must be " + KEY_BYTES + " bytes in Base64");
            }
            keys.put(Digests.sha256(encoded.strip()).substring(0, 8), new SecretKeySpec(key, "AES"));
        }
    }

    public String seal(String secret, UUID recordId) {
        String keyId = keys.keySet().iterator().next();
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        byte[] sealed = crypt(Cipher.ENCRYPT_MODE, keyId, nonce, recordId, secret.getBytes(UTF_8));
        return String.join(
                ":",
                keyId,
                Base64.getEncoder().encodeToString(nonce),
                Base64.getEncoder().encodeToString(sealed));
    }

    public String open(String sealed, UUID recordId) {
        String[] parts = sealed.split(":", 3);
        Base64.Decoder base64 = Base64.getDecoder();
        return new String(
                crypt(Cipher.DECRYPT_MODE, parts[0], base64.decode(parts[1]), recordId, base64.decode(parts[2])),
                UTF_8);
    }

    /** What every value that the newest key has sealed begins with. */
    public String newestMark() {
        return keys.keySet().iterator().next() + ":";
    }

    public String reseal(String sealed, UUID recordId) {
        return seal(open(sealed, recordId), recordId);
    }

    private byte[] crypt(int mode, String keyId, byte[] nonce, UUID recordId, byte[] input) {
        SecretKey key = keys.get(keyId);
        if (key == null) {
            throw new IllegalStateException(
                    "ABONE_ENCRYPTION_KEYS lacks the key " + keyId + " that sealed " + recordId);
        }
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(recordId.toString().getBytes(UTF_8));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The secret of " + recordId + " does not open", e);
        }
    }
}
