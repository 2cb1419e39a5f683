package dev.abone.contracts.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.values.digest.Digests;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.UUID;

/** The link in a message with which anyone who has it can pay that one invoice. */
public final class PayLinks {
    private static final int KEY_BYTES = 16;

    private PayLinks() {}

    public static String path(UUID invoiceId, String secret) {
        return "/v1/pay/" + invoiceId + "/" + key(invoiceId, secret);
    }

    public static boolean opens(String key, UUID invoiceId, String secret) {
        return MessageDigest.isEqual(key(invoiceId, secret).getBytes(UTF_8), key.getBytes(UTF_8));
    }

    private static String key(UUID invoiceId, String secret) {
        return HexFormat.of().formatHex(Digests.hmac(secret.getBytes(UTF_8), "pay " + invoiceId), 0, KEY_BYTES);
    }
}
