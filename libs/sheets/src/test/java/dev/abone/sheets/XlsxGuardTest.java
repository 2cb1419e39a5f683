package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxGuardTest {
    private static byte[] workbook(String content, int times) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(content.repeat(times).getBytes(UTF_8));
        }
        return file.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "<a/>, 4000000, unpacks to too much",
        "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>, 1, DOCTYPE",
        "<a>, 1, damaged"
    })
    void whatNoSpreadsheetWritesIsRefused(String content, int times, String cause) throws IOException {
        byte[] file = workbook(content, times);
        assertThatThrownBy(() -> XlsxGrids.of(file)).isInstanceOf(Problem.class).hasMessageContaining(cause);
    }
}
