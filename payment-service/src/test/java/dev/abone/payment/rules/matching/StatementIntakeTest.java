package dev.abone.payment.rules.matching;

import static dev.abone.payment.model.bank.BankLine.Status.RECORDED;
import static dev.abone.payment.model.bank.BankLine.Status.REVERSAL;
import static dev.abone.payment.model.bank.BankLine.Status.SUGGESTED;
import static dev.abone.payment.model.bank.BankLine.Status.UNMATCHED;
import static dev.abone.payment.rules.matching.Office.lira;
import static dev.abone.payment.rules.matching.Office.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Doubt;
import dev.abone.payment.model.bank.TransferBuilder;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementIntakeTest {
    private static final String TEXT = "FAST FİDAN ÇİÇEK K-1006";

    private final Office office = new Office();
    private final Office.Customer fidan = office.customer("Fidan Çiçek", "K-1006");

    private static TransferBuilder fidans(String day) {
        return transfer("2027-03-" + day, TEXT, "606.00");
    }

    private static TransferBuilder fee(String day) {
        return transfer("2027-03-" + day, "HESAP İŞLETİM", "-1.00");
    }

    /** With one invoice open at a time, each line would be recorded but for the others. */
    private List<BankLine> upload(String format, TransferBuilder... transfers) {
        if (office.debts.values().stream().allMatch(debt -> debt.owed().isZero())) {
            office.invoice(fidan, 3, "606.00");
        }
        return office.upload(format, transfers);
    }

    @Test
    void aWeekendsTransferIsKnownAgainByItsValueDateAndReference() {
        BankLine first = upload("csv", fidans("13").balance(lira("10606")).reference("F7001"))
                .get(0);
        BankLine again = upload(
                        "mt940",
                        fidans("15").valueDate(LocalDate.of(2027, 3, 13)).reference("F7001"))
                .get(0);

        assertThat(again.id()).isEqualTo(first.id());
    }

    @Test
    void aTransferIsKnownAgainByItsBalanceThoughWordedOtherwise() {
        BankLine first = upload("csv", fidans("13").balance(lira("10606"))).get(0);
        assertThat(upload("xlsx", fidans("13").text("Gelen: Fidan Çiçek").balance(lira("10606")))
                        .get(0)
                        .id())
                .isEqualTo(first.id());
    }

    @Test
    void anotherPayersTransferIsNotTakenForItThoughTheBalanceIsTheSame() {
        BankLine first = upload("csv", fidans("13").balance(lira("606"))).get(0);
        assertThat(upload("csv", fidans("13").text("HİLAL KASAP K-1008").balance(lira("606")))
                        .get(0)
                        .id())
                .isNotEqualTo(first.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"13", "15", "17"})
    void whatMayBeTheSameTransferIsOnlySuggested(String day) {
        upload("csv", fidans("13").balance(lira("10606")));
        assertThat(upload("mt940", fidans(day)).get(0).match().doubts()).containsExactly(Doubt.EARLIER_LINE);
    }

    @Test
    void balancesOrReferencesThatDifferShowTwoTransfers() {
        upload("csv", fidans("13").balance(lira("10606")).reference("F7001"));

        assertThat(upload("csv", fidans("13").balance(lira("11212")).reference("F7002"))
                        .get(0)
                        .status())
                .isEqualTo(RECORDED);
        assertThat(upload("csv", fidans("13").reference("F7003")).get(0).status())
                .isEqualTo(RECORDED);
        assertThat(office.lines).hasSize(3);
    }

    @Test
    void ofTwinsInAWholeDaysFileOnlyOneIsTheEarlierLine() {
        BankLine first = upload("csv", fidans("13").balance(lira("10606"))).get(0);
        List<BankLine> lines = upload("mt940", fee("12"), fidans("13"), fidans("13"), fee("14"));

        assertThat(lines.get(1).id()).isEqualTo(first.id());
        assertThat(lines.get(2).id()).isNotEqualTo(first.id());
        assertThat(lines.get(2).status()).isEqualTo(RECORDED);
    }

    @Test
    void aDayExportedInAnotherOrderRecordsNothingAgain() {
        upload("csv", fidans("13").balance(lira("10606")));
        assertThat(upload("csv", fee("12"), fidans("13").balance(lira("10999")), fee("14"))
                        .get(1)
                        .status())
                .isEqualTo(SUGGESTED);
    }

    @Test
    void aLineThatSaidNothingIsMatchedByTheFullerTextOfAnotherFile() {
        BankLine first =
                upload("csv", fidans("13").text("GELEN EFT").reference("F7001")).get(0);
        BankLine again = upload("mt940", fidans("13").reference("F7001")).get(0);

        assertThat(again.id()).isEqualTo(first.id());
        assertThat(List.of(first.status(), again.status())).containsExactly(UNMATCHED, RECORDED);
    }

    @Test
    void aShorterTextOfAnotherFileIsAddedAndNoWordIsLost() {
        upload("csv", fidans("13").text("GELEN EFT ALARM BEDELİ").reference("F7001"));
        BankLine again =
                upload("mt940", fidans("13").text("K-1006").reference("F7001")).get(0);

        assertThat(again.text()).isEqualTo("GELEN EFT ALARM BEDELİ K-1006");
        assertThat(again.status()).isEqualTo(RECORDED);
    }

    @ParameterizedTest
    @CsvSource({"FİDAN ÇİÇEK K-1006 İPTAL, true", "FİDAN ÇİÇEK, false", "HATALI KAYIT İPTALİ, false", "'', true"})
    void aLineThatTheFileTakesBackIsNotRecorded(String text, boolean marked) {
        BankLine line = upload(
                        "mt940",
                        fidans("15"),
                        transfer("2027-03-16", text, "-606.00").reversal(marked))
                .get(0);

        assertThat(line.match().doubts()).containsExactly(Doubt.TAKEN_BACK);
        assertThat(line.takenBackOn()).isEqualTo("2027-03-16");
    }

    @Test
    void otherMoneyOutOfTheSameAmountTakesNothingBack() {
        assertThat(upload("csv", fidans("15"), transfer("2027-03-16", "ASANSÖR BAKIM", "-606.00"))
                        .get(0)
                        .status())
                .isEqualTo(RECORDED);
    }

    @Test
    void aTransferThatIsSentAgainAfterItsReversalCounts() {
        List<BankLine> lines = upload(
                "mt940",
                fidans("15").reference("F7005"),
                fidans("15").amount(lira("-606")).reference("F7005").reversal(true),
                fidans("15").reference("F7006"));
        assertThat(lines).extracting(BankLine::status).containsExactly(SUGGESTED, REVERSAL, RECORDED);
    }

    @Test
    void aLaterFilesReversalWarnsOfWhatWasRecorded() {
        BankLine first = upload("mt940", fidans("15")).get(0);
        upload("mt940", fidans("17").amount(lira("-606")).reversal(true));

        assertThat(office.lines.get(first.id()).warning(office.today).orElseThrow())
                .contains("2027-03-17", "undo");
    }
}
