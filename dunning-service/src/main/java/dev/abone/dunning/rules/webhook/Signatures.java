package dev.abone.dunning.rules.webhook;

import static java.util.stream.Collectors.joining;

import dev.abone.values.digest.Digests;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;

/** Standard Webhooks. */
public final class Signatures {
    private static final String PREFIX = "whsec_";
    private static final int KEY_BYTES = 32;

    private Signatures() {}

    public static String newSecret() {
        byte[] key = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(key);
        return PREFIX + Base64.getEncoder().encodeToString(key);
    }

    public static String of(List<String> secrets, String id, long timestamp, String body) {
        return secrets.stream()
                .map(secret -> Digests.hmac(
                        Base64.getDecoder().decode(secret.substring(PREFIX.length())),
                        id + "." + timestamp + "." + body))
                .map(mac -> "v1," + Base64.getEncoder().encodeToString(mac))
                .collect(joining(" "));
    }
}
