package dev.abone.payment.rules.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.values.problem.Problem;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a file holds, it is read or refused with a {@link Problem}. */
class BankSheetFuzzTest {
    private static final long SEED = 17;
    private static final int TRIES = Integer.getInteger("fuzz.tries", 150);
    private static final List<String> HEADERS = List.of(
            "Tarih;Açıklama;Tutar;Bakiye", "Valör;Açıklama;Borç;Alacak;Bakiye", "Tarih;Açıklama;Tutar;Tür;Döviz;IBAN");
    private static final List<String> CELLS = List.of(
            ("||15.03.2027|01/02/2027|2027-03-15-09.14.22|1.250|-5,00|5,00 (B)|0|1e99|999999999999999,99|€3|JPY|Devir|Toplam|Borç|Giden EFT"
                            + "|\"|\"a\" b|Döviz Cinsi|Hesap No: 5|USD|TR600006200000000000000999|(|-|𝟏𝟓.𝟎𝟑.𝟐𝟎𝟐𝟕|٣| x")
                    .split("\\|", -1));

    private static void tryAll(Function<Random, byte[]> files) {
        Random random = new Random(SEED);
        int read = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] file = files.apply(random);
            try {
                read += SheetSamples.read(file).transfers().size();
            } catch (Problem refusal) {
                assertThat(refusal.status()).isIn(400, 422);
            } catch (RuntimeException crash) {
                throw new AssertionError("Try " + i + ": " + HexFormat.of().formatHex(file), crash);
            }
        }
        assertThat(read).as("lines of the files that stayed readable").isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"isbank.xls", "kuveytturk-html.xls", "bare-quote.csv", "wrapped-text.csv", "vakifbank.xlsx"})
    void aDamagedFile(String name) {
        byte[] whole = SheetSamples.file(name);
        tryAll(random -> {
            byte[] file =
                    Arrays.copyOf(whole, random.nextInt(8) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                file[random.nextInt(file.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            }
            return file;
        });
    }

    @Test
    void rowsOfAnything() {
        tryAll(random -> {
            String header = HEADERS.get(random.nextInt(HEADERS.size()));
            return IntStream.range(0, 5)
                    .mapToObj(row -> (row == 1 || random.nextInt(9) == 0) ? header : row(random))
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8);
        });
    }

    private static String row(Random random) {
        return List.of("15.03.2027", "EFT", "5,00", "").stream()
                .map(usual -> random.nextInt(4) == 0 ? CELLS.get(random.nextInt(CELLS.size())) : usual)
                .collect(Collectors.joining(";"));
    }
}
