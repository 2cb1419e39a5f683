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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CamtFileTest {
    private static final String BATCH = sample("camt053-batch.xml");
    private static final String NOTIFICATION = sample("camt054.xml");

    /** The notification's one entry, with more inside it. */
    private static String with(String elements) {
        return NOTIFICATION.replace("<BkTxCd/>", elements);
    }

    private static String party(String role, String name, String iban) {
        return "<%1$s><Nm>%2$s</Nm></%1$s><%1$sAcct><Id><IBAN>%3$s</IBAN></Id></%1$sAcct>".formatted(role, name, iban);
    }

    private static String details(String... each) {
        return "<NtryDtls><TxDtls>" + String.join("</TxDtls><TxDtls>", each) + "</TxDtls></NtryDtls>";
    }

    @ParameterizedTest
    @CsvSource({
        "BkToCstmrDbtCdtNtfctn, Ntfctn, CAMT054",
        "BkToCstmrAcctRpt, Rpt, CAMT052",
        "BkToCstmrStmt, Stmt, CAMT053"
    })
    void eachMessageIsRead(String message, String statement, BankStatement.Format format) {
        StatementFile reading = read(NOTIFICATION
                .replace("BkToCstmrDbtCdtNtfctn", message)
                .replaceAll("(</?)Ntfctn>", "$1" + statement + ">"));
        assertThat(reading.format()).isEqualTo(format);
        assertThat(lines(reading)).containsExactly("2027-01-11 65.00 TRY ORNEK ODEME");
        assertThat(reading.ownIbans()).containsExactly(OWN_IBAN);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1254"})
    void aBatchIsItsSingleTransfers(String encoding) {
        StatementFile reading = read(BATCH.getBytes(Charset.forName(encoding)));
        assertThat(lines(reading))
                .containsExactly(
                        "2027-03-15 1000.00 TRY Mart INV-202703-000001", "2027-03-15 250.00 TRY INV-202703-000002");
        assertThat(reading.transfers())
                .extracting(Transfer::payerName, Transfer::payerIban, Transfer::reference, Transfer::valueDate)
                .containsExactly(
                        tuple("Çağrı Işık", PAYERS_IBAN, "B7020", LocalDate.of(2027, 3, 13)),
                        tuple("Irmak Otel", null, "B7020", LocalDate.of(2027, 3, 13)));
        assertThat(skipped(reading)).containsExactly("Entry 2 of statement 1 is pending, and not booked yet.");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aBatchThatDoesNotAddUpStaysOneLineWithoutAPayer() {
        StatementFile reading = read(BATCH.replace(">250.00<", ">240.00<"));
        assertThat(reading.transfers())
                .extracting(one -> one.amount().toString(), Transfer::payerName, Transfer::payerIban)
                .containsExactly(tuple("1250.00 TRY", null, null));
        assertThat(reading.warnings()).singleElement().asString().contains("batch of 2");
    }

    @ParameterizedTest
    @CsvSource({"70, CRDT, 5, DBIT, -5.00 TRY", "60, DBIT, 5, DBIT, 5.00 TRY"})
    void aBatchHasTheSignsThatAddUp(String first, String firstMark, String second, String secondMark, String last) {
        String part = "<Amt Ccy='TRY'>%s</Amt><CdtDbtInd>%s</CdtDbtInd>";
        assertThat(read(with(details(part.formatted(first, firstMark), part.formatted(second, secondMark))))
                        .transfers())
                .map(one -> one.amount().toString())
                .containsExactly(first + ".00 TRY", last);
    }

    @ParameterizedTest
    @CsvSource({"Dbtr, Cdtr", "Cdtr, Dbtr"})
    void aReversalNamesWhoHadPaid(String theirRole, String ourRole) {
        String parties = party(theirRole, "Kaya", PAYERS_IBAN) + party(ourRole, "Abone", OWN_IBAN);
        String file = with("<RvslInd>true</RvslInd>" + details("<RltdPties>" + parties + "</RltdPties>"));
        assertThat(read(file.replace("CRDT", "DBIT")).transfers())
                .extracting(
                        one -> one.amount().toString(), Transfer::reversal, Transfer::payerName, Transfer::payerIban)
                .containsExactly(tuple("-65.00 TRY", true, "Kaya", PAYERS_IBAN));
    }

    @Test
    void moneyThatComesBackIsAReversal() {
        assertThat(read(with(details("<RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>")))
                        .transfers())
                .extracting(one -> one.amount().toString(), Transfer::reversal)
                .containsExactly(tuple("65.00 TRY", true));
    }

    @Test
    void theOwnIbanIsNoPayers() {
        String file = with(details("<Refs><AcctSvcrRef>B1</AcctSvcrRef></Refs><RltdPties>"
                + party("Dbtr", "Kaya", OWN_IBAN) + "</RltdPties>"));
        assertThat(read(file).transfers())
                .extracting(Transfer::payerName, Transfer::payerIban, Transfer::reference)
                .containsExactly(tuple("Kaya", null, "B1"));
    }

    @ParameterizedTest
    @CsvSource({"PDNG, pending, 0", "FUTR, pending, 0", "INFO, for information, 0", "XXXX, no known status, 1"})
    void whatIsNotBookedIsSkipped(String status, String reason, int warnings) {
        StatementFile reading = read(NOTIFICATION.replace("BOOK", status));
        assertThat(reading.transfers()).isEmpty();
        assertThat(skipped(reading)).singleElement().asString().contains(reason);
        assertThat(reading.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"<ValDt><Dt>2027-02-30</Dt></ValDt>, 2027-02-28, 0", "'', 2027-01-11, 1"})
    void withoutABookingDate(String instead, LocalDate date, int warnings) {
        StatementFile reading = read(NOTIFICATION.replaceFirst("<BookgDt>.*</BookgDt>", instead));
        assertThat(reading.transfers()).map(Transfer::date).containsExactly(date);
        assertThat(reading.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "1350.00, 1351.00, does not balance",
        "1350.00, many, cannot be read",
        "<Sum>1250, <Sum>1260, it states 1 in number and 1260.00 in all"
    })
    void whatIsDoubtfulIsSaid(String right, String wrong, String warning) {
        assertThat(read(BATCH.replace(right, wrong)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aPageIsCheckedAgainstItsInterimBalances() {
        String page = BATCH.replaceAll("OPBD|CLBD", "ITBD");
        assertThat(read(page).warnings()).isEmpty();
        assertThat(read(page.replace("1350.00", "1351.00")).warnings())
                .singleElement()
                .asString()
                .contains("does not balance");
    }

    @Test
    void severalDocumentsInAnEnvelope() {
        String document = NOTIFICATION.substring(NOTIFICATION.indexOf("<Document"));
        String other = document.replace("TRY", "USD").replace(OWN_IBAN, PAYERS_IBAN);
        StatementFile reading = read("<Body>" + document + other + document + "</Body>");
        assertThat(reading.transfers()).map(one -> one.amount().toString()).containsExactly("65.00 TRY", "65.00 USD");
        assertThat(skipped(reading)).containsExactly("Entry 1 of statement 3 is in a copy of statement 1.");
        assertThat(reading.ownIbans()).containsExactlyInAnyOrder(OWN_IBAN, PAYERS_IBAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            65.00           | 65,00                 | statement 1, entry 1, Amt must be a number
            65.00           | -65.00                | statement 1, entry 1, Amt must be a number
            65.00           | 65.001                | more decimals
            TRY             | TL                    | statement 1, entry 1, Ccy
            CRDT            | C                     | statement 1, entry 1, CdtDbtInd
            2027-01-11</Dt> | 11.01.2027</Dt>       | statement 1, entry 1, BookgDt
            </Ntfctn>       | </Ntfctn><Ntry/>      | does not stand directly in a statement
            Ntfctn>         | Other>                | without a camt.052, camt.053 or camt.054 statement
            <Document       | <!DOCTYPE a><Document | DOCTYPE
            <BkTxCd/>       | <!DOCTYPE a>          | DOCTYPE
            </Document>     | ''                    | not well-formed
            """)
    void whatIsBrokenIsRefusedWithItsPlace(String right, String wrong, String cause) {
        assertThatThrownBy(() -> read(NOTIFICATION.replace(right, wrong)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    @Test
    void limits() {
        assertThatThrownBy(() -> read(with(" ".repeat(10 << 20)))).hasMessageContaining("at most 10485760 bytes");
        assertThatThrownBy(() -> read(with("<a>".repeat(100) + "</a>".repeat(100))))
                .hasMessageContaining("more than 100 deep");
        assertThatThrownBy(() -> read(NOTIFICATION.replace("<Ntry>", "<Ntry/>".repeat(20_000) + "<Ntry>")))
                .hasMessageContaining("more than 20000 entries");
        assertThatThrownBy(() -> read(
                        with(details("<Amt Ccy='TRY'>0</Amt>").repeat(20_000) + details("<Amt Ccy='TRY'>65</Amt>"))))
                .hasMessageContaining("more than 20000 lines");
        assertThatThrownBy(() -> read(NOTIFICATION.replace("ORNEK", "x".repeat(2_000))))
                .hasMessageContaining("AddtlNtryInf has more than 2000 characters");
    }
}
