package dev.abone.payment.rules.settlement;

import static dev.abone.payment.Samples.DAY;
import static dev.abone.payment.Samples.cardPayment;
import static dev.abone.payment.Samples.lira;
import static dev.abone.payment.Samples.refund;
import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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

    private TransactionComparison with(Refund... refunds) {
        return new TransactionComparison(List.of(payment), List.of(refunds), Set.of(), List.of());
    }

    private static List<String> outflows(ProviderTransaction row) {
        return row.outflows().stream()
                .map(out -> out.to().code() + " " + out.amount().amount() + " " + out.currency())
                .toList();
    }

    @Test
    void aSecondChargeUnderOneReferenceIsListed() {
        ProviderTransaction first = with().compared(listed(TransactionKind.PAYMENT, "1000", "30"));
        TransactionComparison later = new TransactionComparison(List.of(payment), List.of(), Set.of(), List.of(first));

        assertThat(first.status()).isEqualTo(Status.MATCHED);
        assertThat(later.compared(listed(TransactionKind.PAYMENT, "1000", "30")))
                .extracting("status", "difference")
                .containsExactly(Status.ONLY_AT_PROVIDER, lira("970"));
    }

    @Test
    void aSurchargeForInstalmentsOffsetsTheFeeAndAnyOtherAmountDiffers() {
        ProviderTransaction more = listed(TransactionKind.PAYMENT, "1080", "95");

        ProviderTransaction surcharged = with().compared(more.withInstalments(6));

        assertThat(surcharged.status()).isEqualTo(Status.MATCHED);
        assertThat(TransactionComparison.feeOf(payment, surcharged)).isEqualTo(lira("15"));
        assertThat(with().compared(more))
                .extracting("status", "difference")
                .containsExactly(Status.AMOUNT_DIFFERS, lira("5"));
    }

    @Test
    void aRefundAnswersForOneTransactionEachWay() {
        TransactionComparison comparison =
                with(refund(payment, "100", Refund.Status.FAILED).withProviderRefundId("r1"));

        assertThat(Stream.of("-100", "100", "-100")
                        .map(amount -> comparison
                                .compared(listed(TransactionKind.REFUND, amount, "0"))
                                .status()))
                .containsExactly(Status.MATCHED, Status.MATCHED, Status.ONLY_AT_PROVIDER);
    }

    @Test
    void aDisputesFeeIsBookedOnceTheDisputeIsKnown() {
        ProviderTransaction chargeback = listed(TransactionKind.DISPUTE, "-1000", "150");

        assertThat(outflows(with().compared(chargeback))).isEmpty();
        assertThat(outflows(new TransactionComparison(List.of(payment), List.of(), Set.of(payment.id()), List.of())
                        .compared(chargeback)))
                .containsExactly("provider_fees 150.00 TRY");
    }

    @Test
    void convertedMoneyLeavesOneCurrencysClearingAndEntersTheOthers() {
        ProviderTransaction converted = listed(TransactionKind.PAYMENT, "1000", "30")
                .withConvertedTo(new Conversion(Currency.getInstance("USD"), Money.of("24.25", "USD")));

        assertThat(outflows(with().compared(converted)))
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
