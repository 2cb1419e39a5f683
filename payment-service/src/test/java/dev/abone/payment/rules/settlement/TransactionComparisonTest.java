package dev.abone.payment.rules.settlement;

import static dev.abone.payment.Samples.DAY;
import static dev.abone.payment.Samples.cardPayment;
import static dev.abone.payment.Samples.lira;
import static dev.abone.payment.Samples.refund;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.model.report.Conversion;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.payment.model.settlement.ProviderReading;
import dev.abone.payment.model.settlement.ProviderReadingBuilder;
import dev.abone.payment.model.settlement.ProviderTransaction;
import dev.abone.payment.model.settlement.ProviderTransaction.Status;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransactionComparisonTest {
    private final Payment payment = cardPayment();

    private static ProviderTransaction listed(TransactionKind kind, String amount, String fee) {
        return ProviderTransaction.listed(
                ProviderName.PAYTR,
                DAY,
                ListedTransaction.of("t", kind, lira(amount))
                        .fee(lira(fee))
                        .providerPaymentId("p1")
                        .build());
    }

    private static ProviderTransaction compared(TransactionComparison comparison, ProviderTransaction row) {
        return comparison.compared(List.of(row)).get(0);
    }

    private TransactionComparison withDispute(Dispute.Status status, String amount, List<ProviderTransaction> earlier) {
        Dispute dispute = Dispute.open(payment, lira(amount), "fraudulent", null, DAY, Instant.EPOCH)
                .decided(status, lira(amount), DAY);
        return new TransactionComparison(List.of(payment), List.of(), List.of(dispute), earlier);
    }

    private TransactionComparison with(Refund... refunds) {
        return new TransactionComparison(List.of(payment), List.of(refunds), List.of(), List.of());
    }

    private static List<String> outflows(ProviderTransaction row) {
        return row.outflows().stream()
                .map(out -> out.to().code() + " " + out.amount().amount() + " " + out.currency())
                .toList();
    }

    @Test
    void aSecondChargeUnderOneReferenceIsListed() {
        ProviderTransaction first = compared(with(), listed(TransactionKind.PAYMENT, "1000", "30"));
        TransactionComparison later = new TransactionComparison(List.of(payment), List.of(), List.of(), List.of(first));

        assertThat(first.status()).isEqualTo(Status.MATCHED);
        assertThat(compared(later, listed(TransactionKind.PAYMENT, "1000", "30")))
                .extracting("status", "difference")
                .containsExactly(Status.ONLY_AT_PROVIDER, lira("970"));
    }

    @Test
    void aSurchargeForInstalmentsOffsetsTheFeeAndAnyOtherAmountDiffers() {
        ProviderTransaction more = listed(TransactionKind.PAYMENT, "1080", "95");

        ProviderTransaction surcharged = compared(with(), more.withInstalments(6));

        assertThat(surcharged.status()).isEqualTo(Status.MATCHED);
        assertThat(TransactionComparison.feeOf(payment, surcharged)).isEqualTo(lira("15"));
        assertThat(compared(with(), more))
                .extracting("status", "difference")
                .containsExactly(Status.AMOUNT_DIFFERS, lira("5"));
    }

    @Test
    void aRefundAnswersForOneTransactionEachWay() {
        TransactionComparison comparison =
                with(refund(payment, "100", Refund.Status.FAILED).withProviderRefundId("r1"));

        assertThat(Stream.of("-100", "100", "-100")
                        .map(amount -> compared(comparison, listed(TransactionKind.REFUND, amount, "0"))
                                .status()))
                .containsExactly(Status.MATCHED, Status.MATCHED, Status.ONLY_AT_PROVIDER);
    }

    @Test
    void aDisputesFeeIsBookedOnceTheDisputeIsKnown() {
        ProviderTransaction chargeback = listed(TransactionKind.DISPUTE, "-1000", "150");

        assertThat(outflows(compared(with(), chargeback))).isEmpty();
        assertThat(outflows(compared(withDispute(Dispute.Status.OPEN, "1000", List.of()), chargeback)))
                .containsExactly("provider_fees 150.00 TRY");
    }

    /** The last of the transactions is new, and the others were matched before. */
    @ParameterizedTest
    @CsvSource({
        "LOST, 300, -300, MATCHED",
        "LOST, 300, -1000, ONLY_AT_PROVIDER",
        "LOST, 300, -300 -200, ONLY_AT_PROVIDER",
        "WON, 1000, -1000, ONLY_AT_PROVIDER",
        "WON, 1000, -1000 1000, MATCHED",
        "WON, 1000, -1000 1000 -400, ONLY_AT_PROVIDER",
        "LOST, 1000, -1000 1000, ONLY_AT_PROVIDER"
    })
    void aDisputeAnswersForItsAmountAndNoMore(Dispute.Status status, String amount, String movements, Status expected) {
        List<ProviderTransaction> rows = Stream.of(movements.split(" "))
                .map(moved -> listed(TransactionKind.DISPUTE, moved, "0"))
                .toList();
        List<ProviderTransaction> earlier = rows.stream()
                .limit(rows.size() - 1)
                .map(ProviderTransaction::matched)
                .toList();
        assertThat(compared(withDispute(status, amount, earlier), rows.get(rows.size() - 1))
                        .status())
                .isEqualTo(expected);
    }

    @Test
    void aChargebackThatWasReturnedAgreesWithAWin() {
        List<ProviderTransaction> rows =
                List.of(listed(TransactionKind.DISPUTE, "-1000", "0"), listed(TransactionKind.DISPUTE, "1000", "0"));
        assertThat(withDispute(Dispute.Status.WON, "1000", List.of()).compared(rows))
                .extracting("status")
                .containsExactly(Status.MATCHED, Status.MATCHED);
    }

    @Test
    void convertedMoneyLeavesOneCurrencysClearingAndEntersTheOthers() {
        ProviderTransaction converted = listed(TransactionKind.PAYMENT, "1000", "30")
                .withConvertedTo(new Conversion(Currency.getInstance("USD"), Money.of("24.25", "USD")));

        assertThat(outflows(compared(with(), converted)))
                .containsExactly("other_funds 970.00 TRY", "other_funds -24.25 USD");
    }

    @Test
    void aPaymentThatTheProviderLacksIsTakenOutNetOfItsFee() {
        ProviderTransaction explained = ProviderTransaction.unlisted(payment)
                .with()
                .status(Status.EXPLAINED)
                .bookedAs(ProviderTransaction.Booking.OTHER_FUNDS)
                .build();

        assertThat(outflows(explained)).containsExactly("other_funds 980.00 TRY");
    }

    @Test
    void afterAnOutageEachDayIsStillClosedOnce() {
        ProviderReading reading = ProviderReadingBuilder.builder().firstDay(DAY).build();
        ProviderReading later = reading.finished(DAY.plusDays(10), Instant.EPOCH);

        assertThat(reading.closing(DAY.plusDays(2))).isEmpty();
        assertThat(reading.closing(DAY.plusDays(10))).contains(new Period(DAY, DAY.plusDays(7)));
        assertThat(later.closing(DAY.plusDays(50))).contains(new Period(DAY.plusDays(8), DAY.plusDays(47)));
        assertThat(later.nextDay()).isEqualTo(DAY.plusDays(8));
        assertThat(later.recentPayoutDays(DAY.plusDays(50))).isEqualTo(new Period(DAY.plusDays(20), DAY.plusDays(50)));
    }
}
