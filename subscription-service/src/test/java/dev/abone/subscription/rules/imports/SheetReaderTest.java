package dev.abone.subscription.rules.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.sheets.Remark;
import dev.abone.sheets.SheetOptions;
import dev.abone.subscription.model.customer.CustomerInput;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetReaderTest {
    private static final String HEADER =
            "ABONE UNVANI;MERKEZ;HESAP NO;BAGLANTI TARIHI;TL;SMS;TAKIP TIPI;KART SON 4;OCAK;SUBAT;MART\n";
    private static final String ROW = "Işık Gıda;Depo;00118;2024-03-15;1249.90;50;KART;0532;X;-;\n";
    private static final String READ =
            "Işık Gıda|Depo|00118|2024-03-15|1299.90 TRY|RECURRING_CARD|0532|PAID SKIPPED PENDING";

    private final Remarks remarks = new Remarks(List.of(), 0, List.of());

    private SheetReader reader(SheetOptions options) {
        return new SheetReader(new ImportOptions(2027, 1, false, null, null, options), List.of(), remarks);
    }

    private List<String> read(byte[] file, SheetOptions options) {
        List<String> rows = new ArrayList<>();
        reader(options)
                .read(
                        file,
                        row -> rows.add(String.join(
                                "|",
                                row.customer(),
                                row.site(),
                                row.accountNo(),
                                row.start().toString(),
                                row.subtotal().toString(),
                                row.type().name(),
                                row.cardLast4(),
                                row.marks().stream()
                                        .limit(3)
                                        .map(mark -> mark.kind().name())
                                        .collect(joining(" ")))));
        return rows;
    }

    private List<String> read(String file) {
        return read(file.getBytes(UTF_8), SheetOptions.NONE);
    }

    private List<String> errors() {
        return remarks.errors().stream()
                .map(error -> error.row() + " " + error.column() + " " + error.message())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + ROW,
                "sep=;\r\n2027 ABONE LİSTESİ\r\n\r\n" + HEADER + ";;;;TL;TL\n" + ROW + ";;;\n" + HEADER
                        + "TOPLAM;;;;1249.90;50\n",
                "Mart 2027|Şubat|Ocak (TL)|kart son 4|Takip Tipi|SMS ücreti|TL (aylık)|Bağlantı Tarihi|Hesap No.|Merkez|Abone Ünvanı\n|–|ödendi|532| kart.|50,00|1.249,90 TL|15.03.2024|=\"00118\"|Depo|Işık\u00a0 Gıda",
                "Customer, Site, Account no, Start date, Base price, SMS, Type, Card last 4, Jan, Feb, Mar\nIşık Gıda,Depo,00118,45366,\"1,249.90\",50,card,**** 0532,✓,-"
            })
    void howeverItIsWrittenItReadsTheSame(String file) {
        assertThat(read(file)).containsExactly(READ);
        assertThat(errors()).isEmpty();
    }

    @Test
    void aWorkbookWithSeveralSheetsAndTypedCells() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            book.newWorksheet("Notlar").value(0, 0, "boş");
            for (String name : List.of("2026", "Aboneler 2027")) {
                Worksheet sheet = book.newWorksheet(name);
                List<String> lines = List.of(HEADER.strip(), ROW.strip());
                for (int row = 0; row < 2; row++) {
                    String[] cells = lines.get(row).split(";", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row + 2, column, cells[column]);
                    }
                }
                sheet.value(3, 2, 118);
                sheet.style(3, 2).format("00000").set();
                sheet.value(3, 3, LocalDate.of(2024, 3, 15));
                sheet.value(3, 4, new BigDecimal("1249.9000000000001"));
                sheet.value(3, 7, 532);
            }
        }
        assertThat(read(file.toByteArray(), SheetOptions.NONE)).containsExactly(READ);
        assertThat(remarks.warnings()).extracting(Remark::sheet).contains("2026");
    }

    @Test
    void aMappingCoversAnotherLayout() {
        byte[] file = (HEADER.replace("ABONE UNVANI", "Cari").replace(";TL;", ";Bedel;") + ROW).getBytes(UTF_8);
        assertThatThrownBy(() -> read(file, SheetOptions.NONE)).hasMessageContaining("column=customer:Heading");
        assertThat(read(file, SheetOptions.NONE.withColumns(Map.of("customer", "cari", "base_price", "E"))))
                .containsExactly(READ);
    }

    @Test
    void everyErrorIsNamedAtOnce() {
        assertThat(read(HEADER + ROW + "B;;1,2E+15;dün;#REF!;;ÇEK;4111111111111111;0;?;-5\n"
                        + ROW.replace("00118", "118")))
                .containsExactly(READ);
        assertThat(errors())
                .map(error -> error.replaceFirst("(?<=^.{2}[A-Z 4]{2,16}) [\"a-z].*", ""))
                .containsExactly(
                        "3 HESAP NO",
                        "3 BAGLANTI TARIHI",
                        "3 TL",
                        "3 TAKIP TIPI",
                        "3 KART SON 4",
                        "3 OCAK",
                        "3 SUBAT",
                        "3 MART",
                        "4 null has the same customer and site as row 2");
        assertThat(errors().toString()).doesNotContain("4111");
    }

    @ParameterizedTest
    @CsvSource({
        "SUBAT, SUBT, no column for february",
        ";TL;, ;TL (KDV dahil);, before VAT",
        ";SMS;, ;Fiyat;, two columns",
        "OCAK;SUBAT;MART, Ocak 2026;Şub-26, another year"
    })
    void aHeaderThatWouldBeMisreadIsRefused(String heading, String other, String cause) {
        assertThatThrownBy(() -> read(HEADER.replace(heading, other) + ROW)).hasMessageContaining(cause);
    }

    @Test
    void aDamagedWorkbookGetsAdvice() {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), SheetOptions.NONE))
                .hasMessageContaining("save it as .xlsx");
    }

    @Test
    void aPriceWithThreeDigitsAfterItsPointIsThousands() {
        assertThat(read(HEADER + ROW.replace("1249.90;50", "1.250;49.90"))).containsExactly(READ);
    }

    @Test
    void aTitleOfAnotherYearIsPointedOut() {
        read("Güncelleme: 15.12.2026\n" + HEADER + ROW);
        assertThat(remarks.warnings()).noneMatch(warning -> warning.message().contains("2026"));
        read("2026 ABONE LİSTESİ\n" + HEADER + ROW);
        assertThat(remarks.warnings())
                .anyMatch(warning -> warning.row() == 1 && warning.message().contains("names the year 2026"));
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "1400, 1", "1299.90, 0", "1559.88, 0", "X, 0"})
    void aMonthThatIsPaidInPartIsPointedOut(String paid, int warnings) {
        List<SheetRow> rows = new ArrayList<>();
        reader(SheetOptions.NONE).read((HEADER + ROW.replace(";X;", ";" + paid + ";")).getBytes(UTF_8), rows::add);
        assertThat(rows.get(0).shortfalls(new BigDecimal("20"))).hasSize(warnings);
    }

    @Test
    void rowsThatAreNoSubscribersAreCounted() {
        String file = HEADER + ROW + HEADER + "TOPLAM;;;31.12.2027;1249.90\nNot: zam yapılacak\n";
        SheetReader.Outcome outcome = reader(SheetOptions.NONE).read(file.getBytes(UTF_8), row -> {});
        assertThat(outcome.rows()).isEqualTo(1);
        assertThat(outcome.skipped().first()).map(Remark::row).containsExactly(3, 4, 5);
        assertThat(errors()).isEmpty();
    }

    @Test
    void aFurtherHeaderHoldsForTheRowsBelowIt() {
        String other = HEADER.replace("OCAK;SUBAT", "SUBAT;OCAK")
                + ROW.replace("Işık", "Öz").replace("X;-", "-;X");
        assertThat(read(HEADER + ROW + other)).containsExactly(READ, READ.replace("Işık", "Öz"));
    }

    @Test
    void aMergedNameHoldsForEachOfItsRows() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/sheets/sheet-merged.xlsx")) {
            assertThat(read(file.readAllBytes(), SheetOptions.NONE))
                    .map(row -> row.replaceFirst(" TRY.*", ""))
                    .containsExactly(
                            "Örnek Büfe|Merkez|O-1|2024-03-15|1000.00", "Örnek Büfe|Şube|O-2|2024-03-15|500.00");
        }
    }

    @Test
    void aMergedTickCoversItsMonthsAndAMergedPriceCountsOnce() {
        String page = "<table><tr><td>" + HEADER.replace(";", "<td>")
                + "<tr><td>A<td>Depo<td>1<td>15.03.2024<td rowspan=2>900<td><td>BANKA<td><td colspan=2>X"
                + "<tr><td>A<td>Şube<td>2<td>15.03.2024<td><td>BANKA";
        assertThat(read(page)).singleElement().asString().endsWith("900.00 TRY|MANUAL_BANK|null|PAID PAID PENDING");
        assertThat(errors()).singleElement().asString().startsWith("3 TL is merged");
    }

    @Test
    void aDayMatchesOnlyIfEveryCustomerDoes() {
        Figures figures = new Figures(SheetRow.lira(), Money.of("1200.00", "TRY"), 1, 11, 0);
        Comparison.Ledger ledger = new Comparison.Ledger();
        ledger.addSheet("IŞIK GIDA", figures);
        ledger.addAbone(CustomerInput.named("Işık Gıda").toCustomer(Ids.next(), 1, Instant.EPOCH), figures);
        assertThat(ledger.close(2).matchingDays()).isEqualTo(3);

        ledger.addSheet("Bir", figures);
        ledger.addAbone(CustomerInput.named("Öteki").toCustomer(Ids.next(), 1, Instant.EPOCH), figures);
        assertThat(ledger.close(2))
                .extracting(
                        Comparison::matchingDays,
                        Comparison::customerCount,
                        check -> check.difference().mrrGross().isZero())
                .containsExactly(0, 2, true);
    }
}
