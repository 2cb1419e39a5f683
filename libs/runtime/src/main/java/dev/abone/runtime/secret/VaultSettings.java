package dev.abone.runtime.secret;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

@ConfigMapping(prefix = "abone.encryption")
public interface VaultSettings {
    /** Keys of 32 bytes in Base64. The first encrypts; the others still open what they once encrypted. */
    Optional<List<String>> keys();
}
