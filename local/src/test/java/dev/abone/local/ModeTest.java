package dev.abone.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeTest {
    private DataFolder folder;

    @BeforeEach
    void newFolder(@TempDir Path data) {
        folder = new DataFolder(data);
    }

    @ParameterizedTest
    @CsvSource({
        "LIVE, SANDBOX, holds real billing",
        "LIVE, DEMO, holds real billing",
        "SANDBOX, LIVE, holds a sandbox",
        "DEMO, LIVE, holds a sandbox"
    })
    void playMoneyAndRealMoneyNeverShareAFolder(Mode kept, Mode asked, String cause) throws IOException {
        kept.remember(folder);

        assertThatThrownBy(() -> asked.settleOn(folder)).hasMessageContaining(cause);
    }

    @Test
    void aFolderIsNewOnlyOnce() throws IOException {
        assertThat(Mode.SANDBOX.settleOn(folder)).isTrue();
        assertThat(Mode.SANDBOX.settleOn(folder)).isFalse();
    }

    @Test
    void aDemoStartsAgainOnlyOnceItHasBeenFilled() throws IOException {
        Mode.DEMO.settleOn(folder);
        assertThatThrownBy(() -> Mode.DEMO.settleOn(folder)).hasMessageContaining("cut off while it was being filled");

        Mode.DEMO.remember(folder);
        assertThat(Mode.DEMO.settleOn(folder)).isFalse();
    }
}
