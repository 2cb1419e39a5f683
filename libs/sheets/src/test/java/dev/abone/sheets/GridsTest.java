package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridsTest {
    /** What reaches down from a merged cell is in brackets. */
    private static final List<String> TABLE = List.of("Işık|2027-03-15|1250.5", "[Işık]|Şube");

    private static final String PAGE =
            "<table><tr><td rowspan=2>I&#351;&#305;k<td>2027-03-15<td><b>1250.5</b><tr><td colspan='2'>&#350;ube</table>";
    private static final String XML_START = """
            <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" \
            xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">""";
    private static final String XML = XML_START + """
            <Worksheet ss:Name="A"><Table><Row><Cell ss:MergeDown="1"><Data ss:Type="String">Işık</Data>\
            <Comment><Data>not</Data></Comment></Cell><Cell><Data ss:Type="DateTime">2027-03-15T00:00:00.000</Data></Cell>\
            <Cell><Data ss:Type="Number">1250.5</Data></Cell></Row>\
            <Row><Cell ss:Index="2"><Data ss:Type="String">Şube</Data></Cell></Row></Table></Worksheet></Workbook>""";
    private static final String MHTML = """
            MIME-Version: 1.0
            Content-Type: multipart/related; boundary="part"

            --part
            Content-Transfer-Encoding: quoted-printable
            Content-Type: text/html; charset="windows-1254"

            <table><tr><td rowspan=3D2>I=FE=FDk<td>2027-03-15<td>12=
            50.5<tr><td>=DEube</table>
            --part--
            """;

    private static List<String> read(byte[] file) {
        return Grids.of(file, SheetFormat.of(file), SheetOptions.NONE).stream()
                .flatMap(grid -> grid.lines().get())
                .map(line -> IntStream.range(0, line.width())
                        .mapToObj(i -> line.fromAbove().containsKey(i)
                                ? line.cell(i).text() + "[" + line.shown(i).text() + "]"
                                : line.cell(i).text())
                        .collect(joining("|")))
                .toList();
    }

    private static List<String> read(String file) {
        return read(file.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {PAGE, XML, MHTML})
    void markupThatIsNamedXls(String file) {
        assertThat(read(file)).isEqualTo(TABLE);
    }

    @Test
    void anXlsWithFormulasMergesAndAHiddenSheet() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("A");
            HSSFRow first = sheet.createRow(0);
            first.createCell(0).setCellValue("Işık");
            first.createCell(1).setCellValue(LocalDate.of(2027, 3, 15));
            first.getCell(1).setCellStyle(book.createCellStyle());
            first.getCell(1)
                    .getCellStyle()
                    .setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
            first.createCell(2).setCellFormula("2501/2");
            sheet.createRow(1).createCell(1).setCellFormula("\"Şu\"&\"be\"");
            sheet.getRow(1).createCell(0).setCellValue("Işık");
            sheet.addMergedRegion(new CellRangeAddress(0, 1, 0, 0));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.createSheet("Gizli").createRow(0).createCell(0).setCellValue("gizli");
            book.setSheetHidden(1, true);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            book.write(file);
            assertThat(read(file.toByteArray())).isEqualTo(TABLE);
        }
    }

    @Test
    void anXlsxWithMergesInItsSecondSheet() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", "1.0")) {
            book.newWorksheet("Boş");
            Worksheet sheet = book.newWorksheet("A");
            sheet.value(0, 0, "Işık");
            sheet.value(0, 1, "2027-03-15");
            sheet.value(0, 2, 1250.5);
            sheet.value(1, 1, "Şube");
            sheet.range(0, 0, 1, 0).merge();
        }
        assertThat(read(file.toByteArray())).containsSubsequence(TABLE);
    }

    @Test
    void aPageIsReadInItsOrderAndItsCharset() {
        String page = "<html><meta charset=windows-1251><style>td{}</style><table><tr><td><h1>Счёт</h1>EUR<br>"
                + "<table><tr><td>a<td><table><tr><td>b<tr><td>c</table></table></table>son";
        assertThat(read(page.getBytes(Charset.forName("windows-1251")))).containsExactly("Счёт", "EUR", "a|b c", "son");
    }

    static Stream<Arguments> beyondTheLimits() {
        return Stream.of(
                Arguments.of("100 elements in one another", "<div>".repeat(5_000)),
                Arguments.of("256 columns", "<table><tr><td colspan=99999>a<td>b"),
                Arguments.of("500000 cells", "<table>" + "<tr><td colspan=255><td>b".repeat(2_000)),
                Arguments.of("65536 rows", "<html>" + "a<br>".repeat(65_537)),
                Arguments.of("16 MiB", "<table>" + " ".repeat(16 * 1024 * 1024)),
                Arguments.of("100 elements in one another", XML_START + "<a>".repeat(5_000)),
                Arguments.of("200 sheets", XML_START + "<Worksheet/>".repeat(201)),
                Arguments.of("DOCTYPE", XML.replace("?><", "?><!DOCTYPE a [<!ENTITY b 'c'>]><")),
                Arguments.of("100 parts", MHTML.replace("--part--", "--part\n\na\n".repeat(100) + "--part--")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void beyondTheLimits(String cause, String file) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(Problem.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {PAGE, XML, MHTML})
    void damagedMarkupIsReadOrRefused(String whole) {
        Random random = new Random(17);
        int rowsRead = 0;
        for (int i = 0; i < Integer.getInteger("fuzz.tries", 300); i++) {
            StringBuilder file = new StringBuilder(whole);
            int from = random.nextInt(whole.length());
            int at = random.nextInt(whole.length());
            file.replace(
                    at,
                    at + random.nextInt(3),
                    whole.substring(from, Math.min(whole.length(), from + random.nextInt(30))));
            try {
                rowsRead += read(file.toString()).size();
            } catch (Problem refusal) {
                assertThat(refusal.status()).as(file.toString()).isEqualTo(422);
            }
        }
        assertThat(rowsRead).isPositive();
    }
}
