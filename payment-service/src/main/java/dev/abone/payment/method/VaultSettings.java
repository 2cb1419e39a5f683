package dev.abone.payment.method;

import io.smallrye.config.ConfigMapping;
import java.util.List;

@ConfigMapping(prefix = "abone.encryption")
public interface VaultSettings {
    /** Keys of 32 bytes in Base64. The first encrypts; the others still open what they once encrypted. */
    List<String> keys();
}
