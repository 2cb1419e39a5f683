package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which no text becomes a formula, with commas and a decimal point or with semicolons and a decimal comma. */
final class CsvOutput {
    private static final String FORMULA = "[-=+@＝＋－＠]";
    private static final Pattern AT_START = Pattern.compile("^(?=\\s*+" + FORMULA + "|[\t\r])");
    /** To an Excel that splits at semicolons, the marks of the comma form stand inside a cell, where they quote nothing. */
    private static final Pattern AFTER_BREAK = Pattern.compile("(?<=[;\t\r\n])(?=[ \"]*+" + FORMULA + ")");

    private final CsvWriter csv;
    private final boolean decimalComma;

    /** With a byte order mark, without which Excel misreads Turkish letters. */
    CsvOutput(OutputStream out, boolean decimalComma) throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        writer.write('\ufeff');
        this.decimalComma = decimalComma;
        this.csv = CsvWriter.builder()
                .fieldSeparator(decimalComma ? ';' : ',')
                .quoteStrategy(new QuoteStrategy() {
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return value.contains(";") || value.contains("\t");
                    }
                })
                .build(writer);
    }

    String number(BigDecimal number) {
        return number.toPlainString().replace('.', decimalComma ? ',' : '.');
    }

    /** An apostrophe goes before whatever a spreadsheet could take for a formula. */
    String text(String text) {
        String whole = AT_START.matcher(text).replaceFirst("'");
        return decimalComma ? whole : AFTER_BREAK.matcher(whole).replaceAll("'");
    }

    void write(List<String> fields) {
        csv.writeRecord(fields);
    }

    void flush() throws IOException {
        csv.flush();
    }
}
