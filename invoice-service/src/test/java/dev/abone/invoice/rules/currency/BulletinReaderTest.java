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
import java.time.LocalDate;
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

    @Test
    void aTurkishBulletinGivesItsBuyingRatesForOneUnitFromTheNextDay() {
        byte[] file = """
                <?xml version="1.0" encoding="UTF-8"?>
                <?xml-stylesheet type="text/xsl" href="isokur.xsl"?>
                <Tarih_Date Tarih="05.02.2027" Date="02/05/2027" Bulten_No="2027/25">
                  <Currency CrossOrder="0" Kod="USD" CurrencyCode="USD">
                    <Unit>1</Unit><ForexBuying>44.1234</ForexBuying><ForexSelling>44.2</ForexSelling><BanknoteBuying>44.09</BanknoteBuying>
                  </Currency>
                  <Currency CrossOrder="1" Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><ForexBuying>28.1234</ForexBuying></Currency>
                  <Currency CrossOrder="2" Kod="XDR" CurrencyCode="XDR"><Unit>1</Unit><ForexBuying>60.5</ForexBuying></Currency>
                </Tarih_Date>""".getBytes(UTF_8);

        assertThat(BulletinReader.read(file)).extracting(Bulletin::date).containsExactly(LocalDate.of(2027, 2, 5));
        assertThat(rates(file, "TRY"))
                .containsOnly(
                        Map.entry("USD", "44.1234 from 2027-02-06"), Map.entry("JPY", "0.281234 from 2027-02-06"));
    }

    /** A euro buys 50 lira or 1.2 dollars, so a dollar buys 41 2/3 lira. */
    @Test
    void anEcbFileGivesEachDaysRatesCrossedThroughTheEuro() {
        byte[] file = """
                <gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
                  <gesmes:subject>Reference rates</gesmes:subject>
                  <Cube>
                    <Cube time="2027-02-05"><Cube currency="USD" rate="1.2"/><Cube currency="TRY" rate="50.0"/></Cube>
                    <Cube time="2027-02-04"><Cube currency="USD" rate="1.25"/><Cube currency="TRY" rate="49.5"/></Cube>
                  </Cube>
                </gesmes:Envelope>""".getBytes(UTF_8);

        assertThat(BulletinReader.read(file))
                .extracting(Bulletin::date)
                .containsExactly(LocalDate.of(2027, 2, 5), LocalDate.of(2027, 2, 4));
        assertThat(rates(file, "TRY"))
                .containsOnly(Map.entry("EUR", "50 from 2027-02-05"), Map.entry("USD", "41.66666667 from 2027-02-05"));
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
