package dev.abone.payment.rules.statement;

import static dev.abone.payment.rules.statement.SheetSamples.amounts;
import static dev.abone.payment.rules.statement.SheetSamples.bytes;
import static dev.abone.payment.rules.statement.SheetSamples.file;
import static dev.abone.payment.rules.statement.SheetSamples.lines;
import static dev.abone.payment.rules.statement.SheetSamples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.SheetOptions;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BankSheetTest {
    private static final String PLAIN = "Tarih;Açıklama;Tutar / ";
    private static final String BALANCED = "Tarih;Açıklama;Tutar;Bakiye / ";
    private static final String OWN = "TR600006200000000000000999";
    private static final String OTHER = "TR400006200000000000000001";

    @ParameterizedTest
    @CsvSource({
        "unsigned-islem-turu.csv, CSV, TRY, 15 16 17, 0",
        "unsigned-with-balance.csv, CSV, TRY, 15 16 17, 0",
        "halkbank-dated-devir.xlsx, XLSX, TRY, 15 16 17, 1",
        "title-euro.csv, CSV, EUR, 15 16 17, 0",
        "wrapped-text.csv, CSV, TRY, 15 16 17, 3",
        "isbank.xls, XLS, TRY, 15 16 17, 1",
        "enpara.xls, XLS, TRY, 15 16 17, 0",
        "kuveytturk-html.xls, HTML, TRY, 15 16 17, 0",
        "vakifbank.xlsx, XLSX, TRY, 15 16 17, 0",
        "isbank-days-1-12.xlsx, XLSX, TRY, 01 02 05, 1",
        "ziraat-borc-alacak-footer.xlsx, XLSX, TRY, 15 16 17, 3",
        "akbank-db2-timestamp.csv, CSV, TRY, 15 16 17, 0",
        "bakiye-with-A-suffix.csv, CSV, TRY, 15 16 17, 0",
        "two-aciklama.csv, CSV, TRY, 15 16 17, 0",
        "tarih-and-islem-tarihi.csv, CSV, TRY, 15 16 17, 0",
        "bare-quote.csv, CSV, TRY, 15 16 17, 0"
    })
    void threeLinesInEachBanksLayout(
            String name, BankStatement.Format format, String currency, String days, int skipped) {
        StatementFile reading = read(file(name));
        List<String> day = List.of(days.split(" ", -1));
        assertThat(lines(reading))
                .map(line -> line.replace("\"ÖZ\" ", "").replaceFirst(" X$", ""))
                .containsExactlyInAnyOrder(
                        "2027-03-" + day.get(0) + " 1250.00 " + currency + " FAST GELEN AYŞE ÖRNEK MART AİDAT",
                        "2027-03-" + day.get(1) + " 2500.50 " + currency + " EFT MEHMET DENEME ALARM",
                        "2027-03-" + day.get(2) + " -3400.75 " + currency + " ASANSÖR BAKIM FATURA ÖDEMESİ");
        assertThat(reading.format()).isEqualTo(format);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.skipped()).hasSize(skipped);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hesap Hareketleri\nTarih;Fiş No;Açıklama;İşlem Tutarı;Bakiye\n01.02.2027;;Devreden bakiye;;100,00\n03.02.2027;F1;Havale;1.234,56 TL;1.334,56\n04.02.2027;F2;Kira;-50,00;1.284,56\n;;Toplam;1.184,56;",
                "Tarih/Saat\tAçıklama\tBorç\tAlacak\tBakiye\n04/02/2027-09:00:01\tKira\t50,00\t\t1.284,56\n03/02/2027-14:22:10\tHavale\t\t1.234,56\t1.334,56",
                "Date,Description,Amount,B/A\n2027-02-03,Havale,\"1,234.56\",A\n2027-02-04,Kira,50,B",
                "Şubat 2027 dönemi\nDate,Description,Amount\n02/03/2027,Havale,1234.56\n02/04/2027,Kira,-50",
                "Period,02/01/2027 - 02/10/2027,,\nPrinted,02/13/2027\nDate,Description,Amount\n02/03/2027,Havale,1234.56\n02/04/2027,Kira,-50",
                PLAIN + "03.02.2027;Havale;1.234,56 / Tutar;Tarih;Açıklama;Bakiye / -50,00;04.02.2027;Kira;9,00",
                "03.02.2027;Havale;1.234,56 / " + PLAIN + "04.02.2027 Perşembe;Kira;50,00 (B)"
            })
    void howeverItIsWrittenItReadsTheSame(String file) {
        assertThat(lines(read(file)))
                .containsExactlyInAnyOrder("2027-02-03 1234.56 TRY Havale", "2027-02-04 -50.00 TRY Kira");
        assertThat(read(file).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                PLAIN + "15.01.2027;EFT A;1.250 / 16.01.2027;EFT B;649.90 | 1250.00, 649.90",
                BALANCED + "15.01.2027;A;649.90;700.00 / 16.01.2027;B;1.250;701.25 | 649.90, 1.25",
                PLAIN + "15.01.2027;A;1.250 / 16.01.2027;B;1649.900 | 1.25, 1649.90",
                // Sides
                "Tarih;Açıklama;İşlem Türü;Tutar / 15.03.2027;İADE;Borç;605,00 | -605.00",
                "Tarih;Açıklama;İşlem Türü;Tutar / 15.03.2027;A;EFT;5,00 / 16.03.2027;B;FAST;6,00 | 5.00, 6.00",
                "Tarih;Açıklama;Hareket Tipi;Tutar / 15.03.2027;A;Gelen EFT;5,00 / 16.03.2027;B;Giden EFT;6,00 | 5.00, -6.00",
                "Tarih;Açıklama;Tutar; / 15.03.2027;X;5,00;G / 16.03.2027;Y;6,00;Ç | 5.00, -6.00",
                "Tarih;Açıklama;Tutar;Kanal / 15.03.2027;X;5,00;- / 16.03.2027;Y;6,00;- | 5.00, 6.00",
                "Tarih;Açıklama;Tutar;Borç;Alacak / 15.03.2027;X;5,00;;5,00 / 16.03.2027;Y;6,00;6,00;0 | 5.00, -6.00",
                BALANCED + ";Devir;;100,00 / 15.03.2027;X;5,00;95,00 / 16.03.2027;Y;6,00;101,00 | -5.00, 6.00",
                BALANCED + "16.03.2027;Y;5,00;100,00 / 15.03.2027;X;5,00;105,00 / ;Devir;;100,00 | -5.00, 5.00",
                "Açılış Bakiyesi;100,00 / " + BALANCED
                        + "15.03.2027;X;5,00;95,00 / 16.03.2027;Y;6,00;101,00 | -5.00, 6.00",
                "Dönem başı bakiye: 100,00 TL / " + BALANCED + "15.03.2027;X;5,00;95,00 | -5.00",
                "Tarih;Açıklama;Tutar;Durum / 15.03.2027;X;5,00;Gerçekleşti / 16.03.2027;Y;6,00;Beklemede / 16.03.2027;Z;7,00;Başarısız | 5.00",
                // Totals, and transfers that sound like them
                PLAIN
                        + "01.03.2027;Önceki Dönemden Devir;900,00 / 15.03.2027;X;5,00 / 31.03.2027;GENEL TOPLAM;5,00 | 5.00",
                PLAIN
                        + "15.03.2027;TOPLAM GIDA;5,00 / 16.03.2027;KALAN BAKİYE;6,00 / 17.03.2027;DEVİR ÜCRETİ;7,00 | 5.00, 6.00, 7.00",
                BALANCED + "15.03.2027;X;5,00;105,00 / 16.03.2027;BAKİYE;6,00;111,00 | 5.00, 6.00",
                BALANCED + "01.03.2027;DEVREDEN BAKİYE ÖRNEK AŞ;100,00;100,00 / 15.03.2027;X;5,00;105,00 | 5.00",
                PLAIN + "15.03.2027;X;5,00 / 16.03.2027;Y;6,00 / ;;11,00 | 5.00, 6.00",
                // Currencies and accounts
                "Döviz Cinsi;TL / " + PLAIN + "15.01.2027;X;100,00 /  / Döviz Cinsi;USD / " + PLAIN
                        + "16.01.2027;Y;200,00 | 100.00, 200.00 USD",
                "Vadesiz Avro Hesabı / " + PLAIN + "15.01.2027;X;1,00 / Sayfa 2 / " + PLAIN
                        + "16.01.2027;Y;2,00 / Para Birimi: ABD Doları / 16.01.2027;Z;3,00 | 1.00 EUR, 2.00 EUR, 3.00 USD",
                "Hesap Sahibi;EURO GIDA LTD / DOLAR MARKET / " + PLAIN + "15.01.2027;X;1,00 | 1.00",
                "Döviz Cinsi;EUR / Bakiye TL karşılığı;35,00 TL / " + PLAIN + "15.01.2027;X;1,00 | 1.00 EUR",
                "ÖRNEK A.Ş. USD Ekstresi / " + PLAIN
                        + "15.01.2027;X;1,00 / Masraflar hep TL olarak alınır / 16.01.2027;Y;2,00 | 1.00 USD, 2.00 USD",
                "Tarih;Açıklama;Tutar (€) / 15.01.2027;X;1,00 | 1.00 EUR",
                PLAIN
                        + "15.01.2027;X;1.000,00 EUR / 16.01.2027;Y;-$2,50 / 17.01.2027;Z;3 TL | 1000.00 EUR, -2.50 USD, 3.00",
                "Hesap No;Tarih;Açıklama;Tutar;Bakiye / 1;15.01.2027;X;1;11 / 2;15.01.2027;X;2;52 / 1;16.01.2027;X;3;14 / 2;16.01.2027;X;4;56 | 1.00, 2.00, 3.00, 4.00",
                // Quotation marks that quote nothing
                PLAIN + "15.01.2027;\"ÖZ GIDA;1,00 / 16.01.2027;EKRAN 5\";2,00 | 1.00, 2.00",
                PLAIN + "\"15.01.2027\";\"A \"ÖZ\" B\";\"1,00\" / \"16.01.2027\";\"C;D\";\"2,00\" | 1.00, 2.00"
            })
    void theWholeFileDecides(String file, String expected) {
        assertThat(amounts(read(file))).isEqualTo(expected);
        assertThat(read(file).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                BALANCED + "01.02.2027;A;10,00;10,00 / 02.02.2027;B;-1,00;99,00 | 10.00, -1.00 | before at row 3",
                BALANCED + ";Devir;;50,00 / 01.02.2027;A;-10,00;10,00 | -10.00 | before at row 3",
                BALANCED
                        + "15.03.2027;X;5,00;95,00 / 16.03.2027;Y;6,00;89,00 | 5.00, -6.00 | row 2, column Tutar has no sign",
                PLAIN + "15.03.2027;GİDEN EFT X;5,00 | -5.00 | taken for money out",
                PLAIN + "15.03.2027;X;5,00 / 16.03.2027;TOPLAM BORÇ;6,00 | 5.00 | row 3 is taken for a total"
            })
    void whatIsDoubtfulIsSaid(String file, String expected, String warning) {
        assertThat(amounts(read(file))).isEqualTo(expected);
        assertThat(read(file).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                PLAIN + "15.01.2027;EFT AYŞE;100,00 / ;EFT MEHMET KALAN BAKİYE;200,00 | row 3, column Tarih is empty",
                PLAIN + "15.01.2027;EFT AYŞE;100,00 / ;;200,00 | row 3, column Tarih is empty",
                PLAIN + "15.01.2027;EFT AYŞE; | row 2, column Tutar is empty",
                PLAIN + "01/02/2027;A;1.00 / 01/03/2027;B;1.00 | row 2, column Tarih \"01/02/2027\" could be",
                PLAIN + "15.01.2027;A;1.250 / 15.01.2027;B;0.500 / 15.01.2027;C;7.50 | decimal=comma",
                "Tarih;Açıklama;Tür;Tutar / 15.03.2027;A;Giden EFT;5,00 / 16.03.2027;B;Masraf;6,00 | row 3, column Tutar has no sign",
                "Döviz Cinsi;Altın / " + PLAIN + "15.01.2027;X;1,00 | \"Altın\" is not a known one",
                "Tarih;Açıklama;Tutar;Miktar / 15.01.2027;X;1,00;2,00 | two columns for amount"
            })
    void whatCannotBeToldIsRefusedWithItsPlace(String file, String cause) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(Problem.class).hasMessageContaining(cause);
    }

    @Test
    void theOrderOfTheDatesSettlesThem() {
        assertThat(read(PLAIN + "01/11/2027;A;1.00 / 01/12/2027;B;1.00 / 02/01/2027;C;1.00")
                        .transfers())
                .map(transfer -> transfer.date().toString())
                .containsExactly("2027-01-11", "2027-01-12", "2027-02-01");
    }

    @Test
    void everyRowThatIsNoLineHasItsReason() {
        StatementFile reading =
                read(BALANCED + "01.03.2027;DEVİR;9,00;9,00 / 15.03.2027;EFT;1,00;10,00 / ;KALAN BAKİYE;; / " + BALANCED
                        + ";Toplam;1,00; / Sayfa 2");
        assertThat(lines(reading)).containsExactly("2027-03-15 1.00 TRY EFT KALAN BAKİYE");
        assertThat(reading.skipped())
                .map(remark -> remark.row() + " " + remark.message())
                .containsExactly(
                        "2 is a balance that is carried forward",
                        "4 continues the text of row 3",
                        "5 is a header",
                        "6 is a total or a balance",
                        "7 is a title or a note");
    }

    @Test
    void aLineHasAllThatItsRowSays() {
        StatementFile reading =
                read("IBAN: " + OWN + " TL / TARİH;VALÖR;AÇIKLAMA;İŞLEM ÖZEL AÇIKLAMASI;TUTAR;Gönderen IBAN;Durum / "
                        + "13.03.2027;15.03.2027;POS 4111111111111111;INV-202703-000024;615,00;" + OTHER + ";İptal");
        assertThat(reading.ownIbans()).containsExactly(OWN);
        assertThat(reading.transfers().get(0))
                .extracting(
                        Transfer::valueDate,
                        Transfer::text,
                        Transfer::payerIban,
                        Transfer::ibanSideUnknown,
                        Transfer::reversal)
                .containsExactly(LocalDate.of(2027, 3, 15), "POS ****1111 INV-202703-000024", OTHER, false, true);
    }

    @Test
    void aMinusAmongTheCreditsTakesMoneyBack() {
        StatementFile reading = read("Tarih;Açıklama;Borç;Alacak / 15.03.2027;X;;5,00 / 16.03.2027;X;;-5,00");
        assertThat(amounts(reading)).isEqualTo("5.00, -5.00");
        assertThat(reading.transfers()).map(Transfer::reversal).containsExactly(false, true);
    }

    @Test
    void aBareIbanIsThePayersOnlyWhereItChanges() {
        String file = "IBAN;Tarih;Açıklama;Tutar / " + OWN + ";10.03.2027;A;1,00 / %s;11.03.2027;B;2,00";
        assertThat(read(file.formatted(OWN)).transfers())
                .allMatch(transfer -> transfer.ibanSideUnknown() && OWN.equals(transfer.payerIban()));
        assertThat(read(file.formatted(OTHER)).transfers()).noneMatch(Transfer::ibanSideUnknown);
        assertThat(read(file.formatted(OTHER) + " USD").transfers()).allMatch(Transfer::ibanSideUnknown);
    }

    @Test
    void theParameterGivesTheCurrencyOfAFileThatDoesNotSay() {
        Currency dollar = Currency.getInstance("USD");
        String rows = PLAIN + "15.01.2027;X;1,00";
        assertThat(amounts(StatementFormats.read(bytes(rows), SheetOptions.NONE, List.of(), dollar)))
                .isEqualTo("1.00 USD");
        StatementFile saying =
                StatementFormats.read(bytes("Döviz;EUR / " + rows), SheetOptions.NONE, List.of(), dollar);
        assertThat(amounts(saying)).isEqualTo("1.00 EUR");
        assertThat(saying.warnings()).singleElement().asString().contains("names EUR");
    }
}
