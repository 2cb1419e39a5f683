package dev.abone.invoice.rules.finding;

import static dev.abone.invoice.rules.finding.OldBooks.line;
import static dev.abone.invoice.rules.finding.OldBooks.lira;
import static dev.abone.invoice.rules.finding.OldBooks.taxed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.pricing.Line;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each amount is what the booking differs by from the worth of the days served. April costs 300.00, and ends on day 10. */
class FindingsTest {
    private static final Line APRIL = line("Alarm", 300, 1, 30);
    private static final Line UNUSED = line("Alarm", 200, 11, 30);
    private static final Line LARGER = line("Büyük", 400, 11, 30);

    private final OldBooks books = new OldBooks();

    @Test
    void unusedDaysOfAPaidPeriodAreInOrder() {
        books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void twoLinesOfOneNameShareTheirCredits() {
        books.paid(books.renewal(APRIL, APRIL));
        books.credit(UNUSED, UNUSED);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void aLineIsCreditedTwice() {
        UUID april = books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        books.creditByStaff(april, APRIL);
        assertThat(books.findings()).containsExactly("line_overcredited 200.00");
    }

    @Test
    void aCreditIsRefundedAndStaysOnTheBalance() {
        UUID april = books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        books.refund(april, line("Alarm", 80, 1, 30));
        assertThat(books.findings()).containsExactly("second_credit_note 80.00");
        books.refund(april, line("Alarm", 120, 1, 30));
        assertThat(books.findings()).containsExactly("line_overcredited 100.00", "second_credit_note 100.00");
    }

    @Test
    void aRefundNeedsItsOwnNoteOnceTheCreditIsSpent() {
        UUID april = books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        books.applyBalance(books.renewal(line("Alarm", 300, 31, 61)), 200);
        books.refund(april, line("Alarm", 80, 1, 30));
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void staffMayCreditAndRefundTheDaysServed() {
        UUID april = books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        books.creditAndRefundByStaff(april, line("Alarm", 100, 1, 30));
        assertThat(books.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 20, line_overcredited 40.00", "10, 20, line_overcredited 20.00", "20, 0, lost_credit 40.00"})
    void aCreditHasAnotherTaxThanItsLine(int billedAt, int creditedAt, String expected) {
        books.paid(books.renewal(taxed(APRIL, billedAt)));
        books.credit(taxed(UNUSED, creditedAt));
        assertThat(books.findings()).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"31, 150, 150.00", "11, 250, 50.00"})
    void thirtyFreeDaysAreCredited(int from, int credited, String tooMuch) {
        books.paid(books.renewal(APRIL));
        books.credit(line("Alarm", credited, from, 60));
        assertThat(books.findings()).containsExactly("line_overcredited " + tooMuch);
    }

    @Test
    void aPaidPeriodThatHasMovedKeepsItsWorth() {
        books.paid(books.renewal(APRIL));
        books.credit(line("Alarm", 200, 21, 40));
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void anAddOnIsCreditedAtTheDiscountOfThePlan() {
        books.paid(books.renewal(APRIL.withDiscount(lira(300)), line("Kamera", 300, 1, 30)));
        books.credit(line("Kamera", 100, 11, 30));
        assertThat(books.findings()).containsExactly("lost_credit 100.00");
    }

    @Test
    void anAverageDiscountIsRightWhenEveryLineIsCredited() {
        books.paid(books.renewal(APRIL.withDiscount(lira(300)), line("Kamera", 300, 1, 30)));
        books.credit(line("Alarm", 100, 11, 30), line("Kamera", 100, 11, 30));
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void unpaidDaysAreCreditedAndWrittenOff() {
        UUID april = books.renewal(APRIL);
        books.credit(UNUSED);
        assertThat(books.findings()).containsExactly("unfunded_balance 200.00");
        books.writeOff(april);
        assertThat(books.findings()).containsExactly("unfunded_balance 200.00");
    }

    @Test
    void applyingTheBalanceToItsInvoiceMendsThat() {
        UUID april = books.renewal(APRIL);
        books.credit(UNUSED);
        books.applyBalance(april, 150);
        assertThat(books.findings()).containsExactly("unfunded_balance 50.00");
        books.applyBalance(april, 50);
        books.writeOff(april);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void unpaidDaysAreCreditedAndTheirInvoiceIsCancelled() {
        UUID april = books.renewal(APRIL);
        books.credit(UNUSED);
        books.cancel(april);
        assertThat(books.findings()).containsExactly("unfunded_balance 200.00");
    }

    @Test
    void aNegativeLineForUnpaidDaysMattersOnlyOnceTheyAreWrittenOff() {
        UUID april = books.renewal(APRIL);
        books.planChange(UNUSED.negated(), LARGER);
        assertThat(books.findings()).isEmpty();
        books.writeOff(april);
        assertThat(books.findings()).containsExactly("unfunded_balance 200.00");
    }

    @Test
    void aPaymentThatIsDisputedLaterHadFundedTheCredit() {
        UUID april = books.paid(books.renewal(APRIL));
        books.credit(UNUSED);
        books.dispute(april);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void aCancelledUpgradeLosesItsCreditOnceTheDaysAreBilledAgain() {
        books.paid(books.renewal(APRIL));
        books.cancel(books.planChange(UNUSED.negated(), LARGER));
        assertThat(books.findings()).isEmpty();
        books.planChange(line("Alarm", 100, 21, 30));
        assertThat(books.findings()).containsExactly("lost_credit 100.00");
    }

    @Test
    void aCarriedCreditIsLostUnlessAnotherInvoiceCarriesIt() {
        Line may = line("Alarm", 300, 31, 61);
        Line ended = line("Kamera", -100, 11, 30);
        books.paid(books.renewal(APRIL, line("Kamera", 150, 1, 30)));
        books.cancel(books.renewal(may, ended));
        books.cancel(books.renewal(may, ended));
        assertThat(books.findings()).containsExactly("lost_credit 100.00");
        books.renewal(may, ended);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void aCreditThatWaitsAgainIsNotLost() {
        books.paid(books.renewal(APRIL, line("Kamera", 150, 1, 30)));
        books.cancel(books.renewal(line("Alarm", 300, 31, 61), line("Kamera", -100, 11, 30)));
        books.haveCreditWaiting();
        assertThat(books.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 360.00", "11, 240.00"})
    void paidDaysAreNeverServed(int from, String worth) {
        books.neverServe(books.paid(books.renewal(taxed(APRIL, 20))), "Alarm", from, 30);
        assertThat(books.findings()).containsExactly("lost_credit " + worth);
    }

    @Test
    void aRestartDropsTheRestOfAPaidPeriod() {
        books.paid(books.renewal(APRIL, line("Kamera", 150, 1, 30).withCategory("add_on")));
        books.restart(11, line("Büyük", 600, 11, 40));
        assertThat(books.findings()).containsExactly("lost_credit 200.00");
        books.credit(UNUSED);
        assertThat(books.findings()).isEmpty();
    }

    @Test
    void aCouponIsCutDownByACredit() {
        books.paid(books.renewal(line("Kamera", 120, 1, 30)));
        books.takeCoupon(100, Coupon.Lasts.ONCE);
        UUID may = books.renewal(line("Alarm", 100, 31, 61).withDiscount(lira(20)), line("Kamera", -80, 11, 30));
        books.change(may, invoice -> invoice.withCouponCode("KUPON"));
        assertThat(books.findings()).containsExactly("missed_discount 80.00");
    }

    @Test
    void aLastingCouponMissesAPlanChange() {
        books.takeCoupon(50, Coupon.Lasts.FOREVER);
        books.paid(books.renewal(APRIL.withDiscount(lira(150))));
        books.planChange(line("Alarm", -150, 1, 30), line("Küçük", 200, 1, 30));
        assertThat(books.findings()).containsExactly("missed_discount 100.00");
    }

    @Test
    void aLastingCouponMissesTheChargeInACreditNote() {
        books.takeCoupon(50, Coupon.Lasts.FOREVER);
        books.paid(books.renewal(APRIL.withDiscount(lira(150))));
        books.credit(line("Alarm", 150, 1, 30), line("Küçük", -100, 1, 30));
        assertThat(books.findings()).containsExactly("missed_discount 50.00");
    }

    @Test
    void aCouponIsNotMissedByWhatCameBeforeItNorIfItIsForOneInvoice() {
        books.planChange(APRIL);
        books.takeCoupon(50, Coupon.Lasts.FOREVER);
        books.takeCoupon(50, Coupon.Lasts.ONCE);
        books.planChange(LARGER);
        assertThat(books.findings()).isEmpty();
    }
}
