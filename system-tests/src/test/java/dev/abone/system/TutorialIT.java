package dev.abone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Commands;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Jwts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial as its reader does. The shared sandbox takes the place of the one that its first section starts. */
class TutorialIT extends Business {
    @Test
    void itsCommandsPrintWhatThePageShows(@TempDir Path folder) throws IOException {
        Commands.needed("curl");
        Commands.needed("jq");
        String page = Files.readString(Installation.HOME.resolve("docs/tutorial.md"));
        String steps = page.substring(page.indexOf("## Call the API"));
        // From a file, since an argument's Turkish letters would depend on the machine's locale.
        Path script = Files.writeString(folder.resolve("tutorial.sh"), blocks(steps, "sh"));
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", script.toString());
        shell.environment().put("URL", admin.base());
        shell.environment().put("TOKEN", Jwts.signed(Jwts.claims("admin"), abone.signingKey()));

        assertThat(Commands.output(shell)).isNotBlank().isEqualTo(blocks(steps, "text"));
    }

    private static String blocks(String markdown, String language) {
        return Pattern.compile("^```" + language + "\n(.*?)\n```$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(markdown)
                .results()
                .map(block -> block.group(1))
                .collect(joining("\n"));
    }
}
