package dev.abone.payment.rules.statement;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.values.problem.Problem;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read or refused, and nothing else. {@code -Dfuzz.rounds} and {@code -Dfuzz.seed} search further. */
class BankMessageFuzzTest {
    private static final long SEED = Long.getLong("fuzz.seed", 940);
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_500);
    private static final List<String> PIECES = List.of(
            "\n",
            "\r",
            "\0",
            " ",
            "-",
            "\n-\n",
            "{4:",
            "-}",
            ":",
            ",",
            ".",
            "/",
            "//",
            "?",
            "?2",
            "?32",
            ">20",
            "R",
            "E",
            "C",
            "D",
            "0",
            "99",
            "0230",
            "9".repeat(19),
            "XXX",
            "JPY",
            "\n:20:",
            "\n:25:",
            "\n:61:",
            "\n:86:",
            "\n:NS:",
            "\n:62F:",
            "\n:90C:",
            "/CNTP/",
            "/NAME/",
            "INV-2027",
            "<",
            "/>",
            "&#0;",
            "&amp;",
            "<!DOCTYPE a>",
            "<![CDATA[",
            "<Ntry/>",
            "<TxDtls/>",
            "<Bal/>",
            "\u0085",
            "\u00ff",
            "\u00f0\u009f\u0098\u0080");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-accounts.sta",
                "mt942.sta",
                "mt940-supplementary-dropped.sta",
                "camt053-batch.xml",
                "camt054.xml"
            })
    void onlyAProblemComesOut(String name) {
        Random random = new Random(SEED);
        // One character for each byte, so that the damage can break a letter too.
        String sample = new String(BankMessages.sample(name).getBytes(UTF_8), ISO_8859_1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String file = sample;
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                file = damaged(file, random);
            }
            try {
                BankMessages.read(file.getBytes(ISO_8859_1)).fingerprints();
            } catch (Problem refusal) {
                assertThat(refusal.status()).isBetween(400, 422);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + SEED + ", round " + round + ":\n" + file, e);
            }
        }
        assertThat(refused).as("files refused, of %d", ROUNDS).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
    }

    private static String damaged(String file, Random random) {
        int from = random.nextInt(file.length() + 1);
        int to = Math.min(file.length(), from + random.nextInt(4));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        // A whole line or element, or the text of one: random bytes seldom get past the XML parser.
        String opener = file.startsWith("<") ? "<" : "\n";
        int start = Math.max(0, file.lastIndexOf(opener, from));
        int end = Math.max(start, file.startsWith("<") ? endOfElement(file, start) : file.indexOf('\n', start + 1));
        int text = Math.min(end, Math.max(start, file.indexOf(file.startsWith("<") ? '>' : ':', start + 2) + 1));
        return switch (random.nextInt(7)) {
            case 0 -> file.substring(0, from) + (char) random.nextInt(256) + file.substring(to);
            case 1 -> file.substring(0, from) + piece + file.substring(to);
            case 2 -> file.substring(0, from) + (random.nextInt(4) == 0 ? "" : file.substring(to));
            case 3 -> file.substring(0, start) + file.substring(end);
            case 4 -> file.substring(0, end) + file.substring(start);
            case 5 -> file.substring(0, text) + piece + file.substring(text);
            default -> file.substring(0, text) + piece + file.substring(Math.max(text, file.indexOf(opener, text)));
        };
    }

    private static int endOfElement(String file, int start) {
        String closing =
                "</" + file.substring(Math.min(file.length(), start + 1)).split("[ >]", 2)[0] + ">";
        int found = file.indexOf(closing, start);
        return found < 0 ? start : found + closing.length();
    }
}
