package dev.abone.payment.rules.statement;

import static dev.abone.payment.rules.statement.BankMessages.OWN_IBAN;
import static dev.abone.payment.rules.statement.BankMessages.PAYERS_IBAN;
import static dev.abone.payment.rules.statement.BankMessages.lines;
import static dev.abone.payment.rules.statement.BankMessages.read;
import static dev.abone.payment.rules.statement.BankMessages.sample;
import static dev.abone.payment.rules.statement.BankMessages.skipped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.problem.Problem;
import java.nio.charset.Charset;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtFileTest {
    private static final String HEAD = ":20:X\n:25:" + OWN_IBAN + "\n:28C:1/1\n:60F:C270110TRY0,\n";
    private static final String CREDIT = ":61:2701110111C65,00NTRFNONREF\n";
    private static final String CLOSING = ":62F:C270111TRY65,\n-\n";

    private static Transfer only(String entry) {
        StatementFile reading = read(HEAD + entry.replace("¶", "\n") + "\n" + CLOSING);
        assertThat(reading.transfers()).hasSize(1);
        return reading.transfers().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "mt940-blank-entry-date.sta, 2027-01-11 65.00 TRY ORNEK ODEME",
        "mt940-february-30.sta, 2027-03-01 -6.00 TRY HESAP ISLETIM",
        "mt940-supplementary-dropped.sta, 2027-01-11 65.00 TRY GELEN EFT INV-202701-000001",
        "overlap-weekend-2.sta, 2027-03-15 606.00 TRY FAST FİDAN ÇİÇEK K-1006"
    })
    void statementsOfOneEntry(String name, String line) {
        StatementFile reading = read(sample(name));
        assertThat(lines(reading)).containsExactly(line);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.format()).isEqualTo(BankStatement.Format.MT940);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1254", "IBM857"})
    void eachAccountKeepsItsCurrency(String encoding) {
        StatementFile reading =
                read(sample("two-accounts.sta").replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(reading.transfers())
                .extracting(
                        one -> one.amount().toString(), Transfer::payerName, Transfer::payerIban, Transfer::reference)
                .containsExactly(
                        tuple("1250.00 TRY", "ÇAĞRI IŞIK", PAYERS_IBAN, "B7001"),
                        tuple("-400.50 TRY", null, null, "B7002"),
                        tuple("200.00 EUR", "Irmak Otel", "GB29NWBK60161331926819", "K-1009 B7003"));
        assertThat(reading.transfers().get(0).text()).isEqualTo("GELEN EFT MART ABONELİĞİ INV-202703-000001");
        assertThat(reading.transfers().get(2).text()).endsWith("Mart");
        assertThat(reading.ownIbans()).containsExactlyInAnyOrder(OWN_IBAN, "NL91ABNA0417164300");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "%sTRY",
                "%s/TRY",
                "%s-TL",
                "0061/%s",
                "TGBATRIS %s TRY",
                "TR33 0006 1005 1978 6457 8413 26"
            })
    void theOwnIbanIsFoundInTheAccount(String account) {
        assertThat(read(HEAD.replace(OWN_IBAN, account.replace("%s", OWN_IBAN)) + CREDIT + CLOSING)
                        .ownIbans())
                .containsExactly(OWN_IBAN);
    }

    @ParameterizedTest
    @CsvSource({
        "2612310102, 2027-01-02, 2026-12-31",
        "2701021231, 2026-12-31, 2027-01-02",
        "2702300301, 2027-03-01, 2027-02-28",
        "2802300230, 2028-02-29, 2028-02-29",
        "270229, 2027-02-28,",
        "2701110000, 2027-01-11,"
    })
    void bookingAndValueDates(String written, LocalDate booked, @Nullable LocalDate value) {
        assertThat(only(":61:" + written + "C65,NTRF"))
                .extracting(Transfer::date, Transfer::valueDate)
                .containsExactly(booked, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C65,NTRF     | 65.00 TRY  | false
            CR65,NTRF    | 65.00 TRY  | false
            CD65,NTRF    | 65.00 TRY  | false
            DY65NTRF     | -65.00 TRY | false
            C65,00       | 65.00 TRY  | false
            C65,    REF  | 65.00 TRY  | false
            RC65,NTRF    | -65.00 TRY | true
            RDR65,NTRF   | 65.00 TRY  | true
            C65,00 NRTIX | 65.00 TRY  | true
            """)
    void marks(String written, String amount, boolean reversal) {
        assertThat(only(":61:270111" + written))
                .extracting(one -> one.amount().toString(), Transfer::reversal)
                .containsExactly(amount, reversal);
    }

    @Test
    void aReversalHasTheReferenceOfWhatItTakesBack() {
        assertThat(read(sample("reversed-same-file.sta")).transfers())
                .extracting(one -> one.amount().toString(), Transfer::reversal, Transfer::reference)
                .containsExactly(tuple("608.00 TRY", false, "F7005"), tuple("-608.00 TRY", true, "F7005"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :86:EFT¶:86:K-1006                        | EFT K-1006
            :86:EFT¶- Ocak¶-¶K-1006                   | EFT - Ocak K-1006
            :86:SAAT 16¶:25:37 K-1006                 | SAAT 16 :25:37 K-1006
            Kaya Market¶:86:EFT KAYA MARKET           | EFT KAYA MARKET
            :86:166?00EFT?20Neden? K-1006?30BANK      | EFT Neden? K-1006
            :86:020~00EFT~20INV-2027~2101-000001      | EFT INV-202701-000001
            :NS:01K-1006¶3412345                      | K-1006
            :86:POS 4111111111111111                  | POS ****1111
            """)
    void theTextIsWhole(String written, String text) {
        assertThat(only(CREDIT + written).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            166?20X?3112345?32KAYA?38<payer>                      | KAYA | true
            166?20X?31<own>?32KAYA                                | KAYA | false
            000>20X>31<payer>>32KAYA                              |      | false
            /TRTP/SEPA/IBAN/<payer>/NA¶ME/KAYA/REMI/X             | KAYA | true
            /CNTP/<payer>/COBADEFF/KAYA///REMI/USTD//X/           | KAYA | true
            /ORDP/KAYA/REMI/X                                     | KAYA | false
            /BENM//NAME/ABONE/IBAN/<payer>/ORDP//NAME/KAYA        | KAYA | false
            /BENM//NAME/ABONE/REMI/X                              |      | false
            /EREF/1/ULTD//NAME/DEMIR                              |      | false
            /EREF/1/REMI/X/NAME/DEMIR/IBAN/<payer>                |      | false
            EFT <payer> /NAME/DEMIR                               |      | false
            """)
    void thePayerIsOnlyWhomTheFormatNames(String written, @Nullable String name, boolean hasIban) {
        assertThat(only(CREDIT + ":86:"
                        + written.replace("<payer>", PAYERS_IBAN).replace("<own>", OWN_IBAN)))
                .extracting(Transfer::payerName, Transfer::payerIban)
                .containsExactly(name, hasIban ? PAYERS_IBAN : null);
    }

    @Test
    void anInterimReportSkipsWhatIsOnlyExpected() {
        StatementFile reading = read(sample("mt942.sta"));
        assertThat(reading.format()).isEqualTo(BankStatement.Format.MT942);
        assertThat(lines(reading))
                .containsExactly("2027-03-16 606.00 TRY FAST FİDAN ÇİÇEK K-1006", "2027-03-16 -12.50 TRY KOMİSYON");
        assertThat(reading.skipped()).singleElement().satisfies(reason -> {
            assertThat(reason.row()).isEqualTo(8);
            assertThat(reason.message()).contains("only expected");
        });
        assertThat(reading.warnings()).isEmpty();
        assertThat(read(sample("mt942.sta").replace("1TRY606", "2TRY1506")).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mt942.sta             | :90C:1TRY606  | :90C:1TRY607   | credits are 1 in number and 606.00 in all
            mt942.sta             | :90D:1        | :90D:2         | it states 2 in number and 12.50 in all
            mt942.sta             | :34F:TRY0,    | :34F:TRY10,    | less than 10.00 TRY
            overlap-weekend-2.sta | TRY10606      | TRY10607       | does not balance
            overlap-weekend-2.sta | :62F:         | :64:           | no closing balance
            overlap-weekend-2.sta | :60F:         | :21:           | no opening balance
            """)
    void whatIsDoubtfulIsSaid(String name, String right, String wrong, String warning) {
        assertThat(read(sample(name).replace(right, wrong)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aFileInAnotherAlphabetIsReadWithAWarning() {
        StatementFile reading =
                read((HEAD + CREDIT + ":86:Оплата K-1006\n" + CLOSING).getBytes(Charset.forName("windows-1251")));
        assertThat(lines(reading))
                .singleElement()
                .asString()
                .startsWith("2027-01-11 65.00 TRY")
                .endsWith("K-1006");
        assertThat(reading.warnings()).singleElement().asString().contains("name its encoding");
    }

    @Test
    void anEntryThatTheFileListsAgainIsOneLine() {
        String statement = HEAD + CREDIT + CLOSING;
        String interim = ":20:X\n:25:" + OWN_IBAN + "\n:34F:TRY0,\n:13D:2701111000+0300\n" + CREDIT;
        String later = interim.replace("1000+", "1100+");

        assertThat(read(statement + statement).transfers()).hasSize(1);
        assertThat(skipped(read(statement + statement)))
                .containsExactly("Entry 1 of statement 2 is in a copy of statement 1.");
        assertThat(read(interim + statement).transfers()).hasSize(1);
        assertThat(skipped(read(interim + statement)))
                .singleElement()
                .asString()
                .contains("final statement");
        assertThat(read((interim + later).replace("NONREF", "NONREF//B1")).transfers())
                .hasSize(1);
    }

    @Test
    void twoTransfersThatAreAlikeStayTwo() {
        String interim = ":20:X\n:25:1\n:34F:TRY0,\n:13D:2701111000+0300\n" + CREDIT;
        assertThat(read(HEAD + CREDIT + CREDIT + CLOSING).transfers()).hasSize(2);
        assertThat(read(interim + interim.replace("1000+", "1100+")).transfers())
                .hasSize(2);
        assertThat(read(HEAD + CREDIT + CLOSING + HEAD.replace("1/1", "1/2") + CREDIT + CLOSING)
                        .transfers())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :61:270231X1,00NTRF      | is no field :61:
            :61:270111C1.250,00NTRF  | is no field :61:
            :61:270111C65.50NTRF     | is no field :61:
            :61:270111C1 250,00NTRF  | is no field :61:
            :61:270111C6             | is no field :61:
            :61:270231C1,00NTRF      | day 31 of month 2
            :61:2701111301C1,00NTRF  | day 1 of month 13
            :61:270111C1,005NTRF     | more decimals
            :62F:C270111ABC1,        | ISO 4217
            :62F:270111TRY1,         | is no field :62F:
            """)
    void aBrokenFieldIsRefusedWithItsLine(String field, String cause) {
        assertThatThrownBy(() -> read(HEAD + field))
                .isInstanceOf(Problem.class)
                .hasMessageContainingAll("line 5", cause);
    }

    @Test
    void anotherAccountDoesNotInheritTheCurrency() {
        assertThatThrownBy(() -> read(HEAD + CREDIT + CLOSING + ":20:Y\n:25:2\n" + CREDIT))
                .hasMessageContainingAll("line 8", "without a currency");
    }

    @Test
    void limits() {
        assertThat(read(HEAD + CREDIT.repeat(20_000)).transfers()).hasSize(20_000);
        assertThatThrownBy(() -> read(HEAD + CREDIT.replace('C', 'X').repeat(20_001)))
                .hasMessageContaining("more than 20000 entries");
        assertThatThrownBy(() -> read(HEAD.repeat(20_001))).hasMessageContaining("more than 20000 statements");
        assertThatThrownBy(() -> read(HEAD + "\n".repeat(400_000)))
                .hasMessageContaining("more than 400000 lines of text");
        assertThatThrownBy(() -> read(HEAD + "x".repeat(10_001)))
                .hasMessageContaining("line 5 has more than 10000 characters");
        assertThatThrownBy(() -> read(HEAD + CREDIT + ":86:" + "text\n".repeat(2_501)))
                .hasMessageContaining("line 6 begins a field of more than 10000");
    }
}
