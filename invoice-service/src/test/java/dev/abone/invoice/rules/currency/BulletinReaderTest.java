package dev.abone.invoice.rules.currency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.invoice.model.currency.Bulletin;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulletinReaderTest {
    private static final Path SAMPLES = Path.of("../../shared/data/fx");
    private static final String TURKISH = """
            <?xml version="1.0" encoding="ISO-8859-9"?>
            <Tarih_Date Tarih="05.02.2027"><Currency CurrencyCode="JPY"><Unit>100</Unit><Isim>JAPON YENİ</Isim><ForexBuying>%s</ForexBuying></Currency>
            <Currency CurrencyCode="IRR"><Unit>100</Unit><ForexBuying/></Currency></Tarih_Date>""";

    private static Map<String, String> rates(byte[] file, String base) {
        return BulletinReader.read(file).get(0).ratesIn(Currency.getInstance(base)).stream()
                .collect(toMap(
                        rate -> rate.currency().getCurrencyCode(),
                        rate -> rate.rate() + " from " + rate.effectiveFrom()));
    }

    private static byte[] sample(String name) throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(SAMPLES), "The banks' sample files are not beside this checkout");
        return Files.readAllBytes(SAMPLES.resolve(name));
    }

    @Test
    void theTurkishCentralBanksOwnFiles() throws IOException {
        assertThat(rates(sample("tcmb-today.xml"), "TRY"))
                .containsEntry("USD", "2.8852 from 2016-03-16")
                .containsEntry("JPY", "0.025472 from 2016-03-16")
                .doesNotContainKeys("XDR", "TRY");
        assertThat(BulletinReader.read(sample("tcmb-historical.xml")).get(0).date())
                .isEqualTo("2013-04-22");
    }

    @Test
    void theEcbsOwnFiles() throws IOException {
        assertThat(rates(sample("ecb-eurofxref-daily.xml"), "TRY"))
                .containsEntry("EUR", "2.7547 from 2015-01-07")
                .containsEntry("USD", "2.328374609 from 2015-01-07");
        assertThat(BulletinReader.read(sample("ecb-eurofxref-hist-90d.xml")))
                .extracting(Bulletin::date)
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-9, false",
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false"
    })
    void inWhateverEncodingItWasSaved(String charset, boolean byteOrderMark) {
        byte[] file = ((byteOrderMark ? "\ufeff" : "") + TURKISH.formatted("28.5")).getBytes(Charset.forName(charset));
        assertThat(rates(file, "TRY")).containsOnly(Map.entry("JPY", "0.285 from 2027-02-06"));
    }

    @Test
    void whatIsNoBulletinIsRefusedWithItsCause() {
        assertThatThrownBy(() -> rates(TURKISH.formatted("28,5").getBytes(UTF_8), "TRY"))
                .hasMessageContaining("JPY that is not a positive number");
        assertThatThrownBy(() -> rates(TURKISH.formatted("28.5").getBytes(UTF_8), "USD"))
                .hasMessageContaining("no rate for the base currency");
        assertThatThrownBy(() -> rates("<html/>".getBytes(UTF_8), "TRY"))
                .hasMessageContaining("holds no exchange rates");
        assertThatThrownBy(() -> rates("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8), "TRY"))
                .hasMessageContaining("DOCTYPE");
    }
}
