package dev.abone.payment.rules.statement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.rules.statement.file.StatementFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other projects' samples, against figures that were counted apart from these readers. */
class PublicStatementsTest {
    private static final Path SAMPLES = Path.of("../../shared/data");

    @BeforeEach
    void theSamplesAreThere() {
        Assumptions.assumeTrue(Files.exists(SAMPLES), "../shared/data is absent");
    }

    private static StatementFile sample(String name) throws IOException {
        return BankMessages.read(Files.readAllBytes(SAMPLES.resolve(name)));
    }

    private static void assertTotals(StatementFile reading, int lines, BigDecimal in, BigDecimal out) {
        assertThat(reading.transfers()).hasSize(lines);
        assertThat(sum(reading, 1)).isEqualByComparingTo(in);
        assertThat(sum(reading, -1)).isEqualByComparingTo(out.negate());
    }

    private static BigDecimal sum(StatementFile reading, int sign) {
        return reading.transfers().stream()
                .filter(transfer -> transfer.amount().signum() == sign)
                .map(transfer -> transfer.amount().amount())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @TestFactory
    Stream<DynamicTest> everyStatementHasItsLinesAndSums() throws IOException {
        JsonNode all = new ObjectMapper()
                .readTree(SAMPLES.resolve("statements/expected.json").toFile());
        assertThat(all.size()).isGreaterThanOrEqualTo(107);
        return all.properties().stream()
                .map(file -> DynamicTest.dynamicTest(file.getKey(), () -> {
                    JsonNode expected = file.getValue();
                    StatementFile reading = sample("statements/" + file.getKey());
                    assertThat(reading.format().name())
                            .isEqualTo(expected.get("kind")
                                    .asText()
                                    .replace(".", "")
                                    .toUpperCase(Locale.ROOT));
                    assertTotals(
                            reading,
                            expected.get("lines").asInt(),
                            new BigDecimal(expected.get("money_in").asText()),
                            new BigDecimal(expected.get("money_out").asText()));
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "mt940/abnamro.txt, 10, 0, 345.93, 2",
        "mt940/deutschebank.txt, 1, 0, 12.35, 1",
        "mt940/ing-dos.txt, 7, 4.68, 50.27, 1",
        "mt940/knab.txt, 3, 1000, 7260, 1",
        "mt940/lbbw.txt, 2, 0.01, 0.01, 0",
        "mt940/postfinance.txt, 4, 239.30, 79.90, 1",
        "mt940/rabobank-iban.txt, 4, 0, 70, 0",
        "mt940/sns.txt, 2, 0, 25, 0",
        "mt940/sparkasse2.txt, 1, 1027.25, 0, 1",
        "mt940/sparkasse3.txt, 1, 0, 1027.25, 1",
        "mt940/sparkasse_interim_balance.txt, 2, 0, 40, 0",
        "camt053/camt053.v2.minimal.xml, 1, 8.85, 0, 1",
        "camt053/camt053.v3.xml, 1, 8.85, 0, 1",
        "camt053/camt053.v4.xml, 1, 8.85, 0, 1",
        "camt053/camt053.v8.xml, 1, 8.85, 0, 1",
        "camt053/camt053.v2.five.decimals.xml, 1, 8.85, 0, 1",
        "camt053/camt053.v2.multi.statement.xml, 2, 8.85, 7, 0"
    })
    void thoseThatDoNotBalanceAreWarnedOf(String name, int entries, BigDecimal in, BigDecimal out, int unbalanced)
            throws IOException {
        StatementFile reading = sample(name);
        assertTotals(reading, entries, in, out);
        assertThat(reading.warnings()).hasSize(unbalanced);
    }

    @Test
    void payersAndBrokenLinesAreFound() throws IOException {
        Transfer german = sample("mt940/lbbw.txt").transfers().get(1);
        assertThat(german.text()).contains("KUNDENNUMMER 11111");
        assertThat(german.payerName()).isEqualTo("NIC RICHTER");
        assertThat(sample("mt940/sparkasse2.txt").transfers().get(0).reversal()).isTrue();
        assertThat(sample("camt053/camt053.v8.xml").transfers().get(0))
                .extracting(Transfer::payerName, Transfer::date)
                .containsExactly("NAME NAME", LocalDate.of(2014, 12, 31));
    }
}
