package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutputTest {
    private static String row(String text, boolean decimalComma) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(out, decimalComma);
        csv.write(List.of("a", csv.text(text), csv.number(new BigDecimal("1250.50"))));
        csv.flush();
        return out.toString(UTF_8).substring(1);
    }

    private static List<String> cells(String row, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .ofSingleCsvRecord(row)
                .getFields();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kaya; Demir", "Kaya\tDemir", "Kaya, \"Demir\"\nŞti."})
    void aTextStaysOneCellAndAsItIs(String text) throws IOException {
        assertThat(cells(row(text, true), ';')).containsExactly("a", text, "1250,50");
        assertThat(cells(row(text, false), ',')).containsExactly("a", text, "1250.50");
        assertThat(row(text, false)).startsWith("a,\"");
    }

    @Test
    void aFormulaIsTextInTheSemicolonForm() throws IOException {
        assertThat(cells(row("=1+1;=2+2", true), ';')).containsExactly("a", "'=1+1;=2+2", "1250,50");
    }

    /** Split as a program does that sees no quoting in the row. */
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "x;=1+1", "x; +1+1;-1+1", "x\t@SUM(1)", "x\n=1+1", "x;\"=1+1"})
    void noPieceOfTheCommaFormIsAFormula(String text) throws IOException {
        assertThat(row(text, false).split("[;,\t\n]", -1)).noneMatch(piece -> piece.matches("(?s)[ \"]*[-=+@].*"));
    }
}
