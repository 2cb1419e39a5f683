package dev.abone.payment.rules.statement;

import static dev.abone.payment.rules.statement.SheetSamples.bytes;
import static dev.abone.payment.rules.statement.SheetSamples.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.payment.rules.statement.sheet.BankLayout;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.SheetOptions;
import dev.abone.sheets.SheetPreview;
import dev.abone.sheets.Sheets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BankColumnsTest {
    private static final String ROWS = "15.03.2027;Havale;7;1,50 / 16.03.2027;Kira;8;-2,50";
    private static final String FILE = "Öteki Banka / Gün;;Meblağ;Meblağ / " + ROWS;
    private static final Map<String, String> LETTERS = Map.of("date", "A", "text", "B", "amount", "D");
    private static final List<String> READ = List.of("2027-03-15 1.50 TRY Havale", "2027-03-16 -2.50 TRY Kira");

    private static List<String> read(String file, SheetOptions options, ColumnMapping... saved) {
        return lines(StatementFormats.read(bytes(file), options, List.of(saved), null));
    }

    private static SheetPreview preview(String file) {
        return new Sheets(bytes(file), BankLayout.INSTANCE, SheetOptions.NONE, List.of()).preview();
    }

    @Test
    void aPreviewShowsTheRowsAndWhatIsLacking() {
        SheetPreview preview = preview(FILE);
        assertThat(preview.headerRow()).isEqualTo(2);
        assertThat(preview.rows().get(2).cells()).containsExactly("15.03.2027", "Havale", "7", "1,50");
        assertThat(preview.missing()).containsExactly("date", "amount", "text");
        assertThat(preview(ROWS).headerRow()).isZero();
        assertThat(preview("Tarih;Açıklama;Sıra;Meblağ / " + ROWS).fields()).containsExactly("date", "text", "", "");
    }

    @Test
    void lettersNameColumnsWithEmptyDoubledOrNoHeadings() {
        SheetOptions letters = SheetOptions.NONE.withColumns(LETTERS);
        assertThat(read(FILE, letters)).isEqualTo(READ);
        assertThat(read(FILE, letters.withHeaderRow(2))).isEqualTo(READ);
        assertThat(read(ROWS, letters)).isEqualTo(READ);
        assertThat(read(ROWS, letters.withHeaderRow(0))).isEqualTo(READ);
    }

    @Test
    void aSavedHeaderIsKnownInAnyRowAndFitsNoOther() {
        ColumnMapping saved = new ColumnMapping(LETTERS, List.of("GÜN", "", "Meblag", "Meblag"));
        assertThat(read("Mart / " + FILE, SheetOptions.NONE, saved)).isEqualTo(READ);
        assertThatThrownBy(() -> read(FILE.replace("Gün", "Vakit"), SheetOptions.NONE, saved))
                .hasMessageContaining("column=date:Heading");
    }

    @Test
    void aDashSwitchesAKnownHeadingOff() {
        assertThat(read(
                        "Tarih;Açıklama;Detay;Tutar / " + ROWS,
                        SheetOptions.NONE.withColumns(Map.of("more_text", "-"))))
                .isEqualTo(READ);
    }
}
