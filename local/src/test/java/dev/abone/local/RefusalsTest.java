package dev.abone.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            up --date 2027-01-01           | --date goes with --sandbox
            up --sandbox --date 1999-12-31 | --date must be between 2000 and 2150
            up --port 70000                | --port must be between 1 and 65535
            up --without gateway           | --without goes with --sandbox
            up --sandbox --without ledger  | --without must be one of: subscription-service
            token admin                    | no signing key yet
            token boss                     | role must be one of
            token customer                 | --customer ID goes with the role customer
            reset-password                 | holds no data of Abone's
            restore no-such.zip            | is not a file
            """)
    void whatIsWrongIsSaidInOneLine(String command, String cause) {
        StringWriter said = new StringWriter();
        String[] words = Stream.concat(Stream.of(command.split(" ")), Stream.of("--data", data.toString()))
                .toArray(String[]::new);

        int exitCode = Abone.commands().setErr(new PrintWriter(said, true)).execute(words);

        assertThat(exitCode).isOne();
        assertThat(said.toString()).hasLineCount(1).startsWith("abone: ").contains(cause);
    }
}
