package dev.abone.payment.rules.charge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.payment.model.debt.Owing;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderAccountBuilder;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargeRulesTest {
    private static final Instant SENT = Instant.parse("2027-02-05T00:00:00Z");
    private static final ProviderTimeouts TIMEOUTS =
            new ProviderTimeouts(Duration.ofSeconds(30), Duration.ofMinutes(10), Duration.ofSeconds(5));
    private static final Money AMOUNT = Money.of("149.90", "TRY");

    private static final ProviderAccount ACCOUNT = ProviderAccountBuilder.builder()
            .feePercent(new BigDecimal("2.49"))
            .fixedFees(Map.of("TRY", new BigDecimal("0.25")))
            .build();

    private final Payment charge = ChargeRules.sending(
            Payment.of(Ids.next(), Ids.next(), AMOUNT, LocalDate.of(2027, 2, 5), SENT)
                    .method(CollectionMethod.CARD)
                    .build(),
            TIMEOUTS,
            SENT);

    private static Payment answered(Payment charge, Outcome outcome) {
        return ChargeRules.answered(charge, outcome, ACCOUNT, TIMEOUTS, SENT);
    }

    @Test
    void unclearAnswersKeepItProcessingAndAtLastCallForStaff() {
        Payment current = charge;
        List<String> waits = new ArrayList<>();
        for (int i = 0; i < ProviderTimeouts.UNCLEAR_ANSWERS_BEFORE_REVIEW; i++) {
            current = answered(current, Outcome.UNKNOWN);
            waits.add(current.status().code() + " "
                    + Duration.between(SENT, current.checkAt()).toSeconds() + " " + current.needsReview());
        }
        assertThat(waits)
                .containsExactly(
                        "processing 0 false",
                        "processing 5 false",
                        "processing 15 false",
                        "processing 35 false",
                        "processing 3600 true");
    }

    @Test
    void noSuchPaymentIsBelievedOnlyAfterTheProvidersWait() {
        assertThat(answered(charge, new Outcome.NotFound()).checkAt()).isEqualTo(SENT.plusSeconds(600));
        assertThat(ChargeRules.mayResend(charge, TIMEOUTS, SENT.plusSeconds(599)))
                .isFalse();
        assertThat(ChargeRules.mayResend(charge, TIMEOUTS, SENT.plusSeconds(600)))
                .isTrue();
    }

    @Test
    void aChargeThatWaitedTooLongIsNotSent() {
        assertThat(charge.sending().maySendAt(SENT.plusSeconds(29), TIMEOUTS)).isTrue();
        assertThat(charge.sending().maySendAt(SENT.plusSeconds(30), TIMEOUTS)).isFalse();
    }

    @Test
    void takenMoneyOutranksAnyOtherNews() {
        Outcome.Declined declined = new Outcome.Declined(Decline.SOFT, "insufficient_funds");
        Payment succeeded = answered(answered(charge, declined), new Outcome.Taken("p1"));
        assertThat(succeeded.status()).isEqualTo(PaymentStatus.SUCCEEDED);
        assertThat(answered(succeeded, declined)).isEqualTo(succeeded);
    }

    @Test
    void aPaymentOnItsWayIsCountedOnce() {
        Payment paid = answered(charge, new Outcome.Taken("p1"));
        BiFunction<String, List<UUID>, Money> owed = (balance, known) -> Owing.of(
                        new InvoiceBalance(
                                paid.invoiceId(),
                                paid.customerId(),
                                "A1",
                                "pending",
                                AMOUNT.currency(),
                                Money.of(balance, "TRY"),
                                known),
                        List.of(paid),
                        null)
                .owed();
        assertThat(owed.apply("200.00", List.of())).isEqualTo(Money.of("50.10", "TRY"));
        assertThat(owed.apply("50.10", List.of(paid.id()))).isEqualTo(Money.of("50.10", "TRY"));
    }

    @Test
    void throttlingIsNoDeclineAndIsResentSoon() {
        Payment throttled = answered(charge, Outcome.THROTTLED);

        assertThat(throttled)
                .extracting(Payment::status, Payment::decline, Payment::unclearAnswers)
                .containsExactly(PaymentStatus.PROCESSING, null, 0);
        assertThat(ChargeRules.mayResend(throttled, TIMEOUTS, SENT)).isTrue();
    }

    @Test
    void anotherAmountOrCurrencyIsNotPaid() {
        for (Money reported : List.of(Money.of("1.49", "TRY"), Money.of("149.90", "USD"))) {
            assertThat(answered(charge, new Outcome.Taken("p1", reported, null, null)))
                    .extracting(Payment::status, Payment::failureCode, Payment::needsReview)
                    .containsExactly(PaymentStatus.PROCESSING, "amount_mismatch", true);
        }
    }

    @Test
    void theFeeIsThePercentageAndTheFixedPart() {
        assertThat(answered(charge, new Outcome.Taken("p1", AMOUNT, null, null)).fee())
                .isEqualTo(Money.of("3.98", "TRY"));
    }

    @Test
    void aRefusedCaptureLeavesTheWholeHold() {
        Payment capturing = ChargeRules.sending(
                answered(charge, new Outcome.Held("p1")).capturing(BigDecimal.TEN, charge.date()), TIMEOUTS, SENT);

        assertThat(answered(capturing, new Outcome.Declined(Decline.SOFT, "no")))
                .extracting(Payment::status, Payment::amount)
                .containsExactly(PaymentStatus.AUTHORIZED, AMOUNT);
    }

    @ParameterizedTest
    @CsvSource({"4.73, 4.73", "-1.00, 0.00", "200.00, 149.90"})
    void theProvidersOwnFeeReplacesTheEstimate(String told, String booked) {
        assertThat(answered(charge, new Outcome.Taken("p1", AMOUNT, null, Money.of(told, "TRY")))
                        .fee())
                .isEqualTo(Money.of(booked, "TRY"));
    }

    @Test
    void ourOwnFaultIsNoDecline() {
        assertThat(answered(charge, new Outcome.NotDone("resource_missing", "No such\ncard 4242424242424242")))
                .satisfies(refused -> assertThat(refused.failureMessage())
                        .startsWith("No such card ")
                        .doesNotContain("42424242"))
                .extracting(Payment::status, Payment::decline, Payment::failureCode)
                .containsExactly(PaymentStatus.CANCELLED, null, "resource_missing");
    }

    @Test
    void aHoldIsAskedAboutUntilItLapses() {
        Payment hold = answered(answered(charge, new Outcome.Held("p1")), Outcome.UNKNOWN);

        assertThat(hold)
                .extracting(Payment::status, Payment::checkAt)
                .containsExactly(PaymentStatus.AUTHORIZED, SENT.plus(Duration.ofHours(6)));
        assertThat(answered(hold, new Outcome.Released()))
                .extracting(Payment::status, Payment::failureCode, Payment::checkAt)
                .containsExactly(PaymentStatus.VOIDED, "hold_lapsed", null);
    }

    @Test
    void whatStaysPendingForADayGoesToStaffAndIsNotSentAgain() {
        assertThat(Stream.of(23, 25)
                        .map(hours -> ChargeRules.answered(
                                charge,
                                new Outcome.Pending(null),
                                ACCOUNT,
                                TIMEOUTS,
                                SENT.plus(Duration.ofHours(hours)))))
                .extracting(Payment::status, Payment::needsReview)
                .containsExactly(tuple(PaymentStatus.PROCESSING, false), tuple(PaymentStatus.PROCESSING, true));
    }

    @Test
    void aLateSuccessThatIsNeverConfirmedGoesToStaff() {
        Payment current =
                answered(charge, new Outcome.Declined(Decline.SOFT, "no")).withCheckAt(SENT);
        for (int i = 0; i < ProviderTimeouts.UNCLEAR_ANSWERS_BEFORE_REVIEW; i++) {
            current = answered(current, Outcome.NOT_FOUND);
        }
        assertThat(current)
                .extracting(Payment::status, Payment::needsReview)
                .containsExactly(PaymentStatus.FAILED, true);
    }
}
