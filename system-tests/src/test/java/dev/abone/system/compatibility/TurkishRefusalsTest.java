package dev.abone.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TurkishRefusalsTest {

    @Test
    void theConsoleHasTurkishWordsForEveryProblemCode() {
        String table =
                Checkout.read(Checkout.CURRENT.home().resolve("gateway/src/main/webui/src/i18n/problemCodes.ts"));
        List<String> translated = Pattern.compile("(?m)^  (\\w+):")
                .matcher(table)
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(ProblemFacts.of(Checkout.CURRENT).sentences())
                .map(sentence -> sentence.split(" ", 2)[0])
                .hasSizeGreaterThan(100)
                .isSubsetOf(translated);
    }
}
