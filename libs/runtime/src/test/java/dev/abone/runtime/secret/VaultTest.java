package dev.abone.runtime.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.entity.Ids;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class VaultTest {
    private static final UUID RECORD = Ids.next();

    private static Vault vault(String... seeds) {
        return new Vault(() -> Optional.of(Arrays.stream(seeds)
                .map(seed -> Base64.getEncoder().encodeToString(seed.repeat(32).getBytes(UTF_8)))
                .toList()));
    }

    @Test
    void aNewKeySealsWhileTheOldOneStillOpens() {
        assertThat(vault("b", "a").open(vault("a").seal("tok_ğ", RECORD), RECORD))
                .isEqualTo("tok_ğ");
        String sealed = vault("b", "a").seal("tok", RECORD);
        assertThatThrownBy(() -> vault("a").open(sealed, RECORD)).hasMessageContaining("lacks the key");
    }

    @Test
    void aSecretMovedToAnotherRecordDoesNotOpen() {
        String sealed = vault("a").seal("tok", RECORD);
        assertThatThrownBy(() -> vault("a").open(sealed, Ids.next())).hasMessageContaining("does not open");
    }
}
