package dev.abone.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretFilesTest {
    @TempDir
    Path data;

    @Test
    void aSecretIsMadeOnceAndOnlyItsOwnerReadsIt() throws IOException {
        DataFolder folder = new DataFolder(data);
        folder.claim();

        String token = folder.randomSecret("token");

        assertThat(token)
                .matches("[\\w-]{43}")
                .isEqualTo(folder.randomSecret("token"))
                .isNotEqualTo(folder.randomSecret("other"));
        assertThat(permissionsOf(folder.secret("token"))).isEqualTo("rw-------");
    }

    @Test
    void aShellReadsVariablesBackAsTheyWere() throws IOException {
        String awkward = "it's $HOME and `more`";
        VariablesFile.write(data.resolve("service.env"), Map.of("WORDS", "of an earlier start"));
        Path file = VariablesFile.write(data.resolve("service.env"), Map.of("WORDS", awkward));

        Process shell = new ProcessBuilder("sh", "-c", ". \"$0\" && printenv WORDS", file.toString()).start();

        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(awkward + "\n");
        assertThat(permissionsOf(file)).isEqualTo("rw-------");
    }

    private static String permissionsOf(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
