package dev.abone.payment.rules.dispute;

import static dev.abone.payment.Samples.DAY;
import static dev.abone.payment.Samples.cardPayment;
import static dev.abone.payment.Samples.lira;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.dispute.ProviderReversal;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of a payment of 1,000.00. */
class DisputeRulesTest {
    private Payment payment = cardPayment();
    private List<Dispute> disputes = List.of();
    private final List<ProviderReversal> reversals = new ArrayList<>();
    private LocalDate today = DAY;

    private void hear(String id, String amount, Dispute.Status status, boolean mayIncludeRefunds) {
        Callback.DisputeNews news =
                new Callback.DisputeNews(id, "p1", lira(amount), "fraudulent", null, status, lira(amount));
        settle(DisputeRules.heard(news, payment, disputes, mayIncludeRefunds, today, Instant.EPOCH));
    }

    private void hear(String id, String amount, Dispute.Status status) {
        hear(id, amount, status, true);
    }

    private void reverse(String amount, LocalDate madeOn) {
        reversals.add(new ProviderReversal(
                Ids.next(), payment.id(), "r" + reversals.size(), payment.currency(), lira(amount), madeOn));
        settle(disputes);
    }

    private void settle(List<Dispute> heard) {
        disputes = ReversalRules.settled(payment, heard, reversals, today, Instant.EPOCH);
    }

    private Money lost() {
        return Money.sum(payment.currency(), disputes, Dispute::cost);
    }

    @ParameterizedTest
    @CsvSource({"0, true, LOST, 1000", "300, true, LOST, 700", "1000, true, REFUNDED, 0", "300, false, LOST, 1000"})
    void moneyThatWasBookedAsARefundIsNotLostTooUnlessTheProviderReallyTookItTwice(
            String refunded, boolean mayIncludeRefunds, Dispute.Status status, String cost) {
        payment = payment.refunded(lira(refunded));
        hear("d1", "1000", Dispute.Status.LOST, mayIncludeRefunds);
        assertThat(disputes)
                .singleElement()
                .extracting(Dispute::status, Dispute::cost)
                .containsExactly(status, lira(cost));
    }

    @Test
    void anAppealLeavesALossStandingUntilItIsWon() {
        hear("d1", "1000", Dispute.Status.LOST);
        hear("d1", "1000", Dispute.Status.OPEN);
        assertThat(lost()).isEqualTo(lira("1000"));

        today = DAY.plusDays(9);
        hear("d1", "1000", Dispute.Status.WON);
        assertThat(disputes)
                .singleElement()
                .extracting(Dispute::cost, Dispute::closedOn)
                .containsExactly(lira("0"), today);
    }

    @Test
    void aCaseTakesOverADisputeThatHasNoneAndNotAnothers() {
        Dispute byHand = Dispute.open(payment, lira("1000"), "fraudulent", null, DAY, Instant.EPOCH);
        disputes = List.of(byHand);
        hear("d1", "400", Dispute.Status.OPEN);
        hear("d2", "600", Dispute.Status.OPEN);
        hear("d1", "400", Dispute.Status.OPEN);
        assertThat(disputes)
                .extracting(Dispute::providerDisputeId, dispute -> dispute.id().equals(byHand.id()))
                .containsExactlyInAnyOrder(tuple("d1", true), tuple("d2", false));
    }

    /** Each line is played in every order that has a case's own news in turn. r is a reversal, and o, l and w open, lose and win the case. */
    @ParameterizedTest
    @CsvSource({
        "r1000, o1000 l1000, 1000",
        "r1000, o1000 w1000, 0",
        "r500 r500, l1000, 1000",
        "r500 r500, o1000 w1000, 0",
        "r1000, o300 l300, 1000",
        "r1000, o300 w300, 700",
        "r300 r200, o300 l300, 500",
        "r300 r200, , 500",
        "r700 r700, , 1000",
        "r1000, l1000 w1000, 0"
    })
    void aReversalAndItsCaseAreOneLossInAnyOrder(String money, String ofTheCase, String loss) {
        for (List<String> order :
                orders(List.of(money.split(" ")), ofTheCase == null ? List.of() : List.of(ofTheCase.split(" ")))) {
            disputes = List.of();
            reversals.clear();
            for (String news : order) {
                String amount = news.substring(1);
                switch (news.charAt(0)) {
                    case 'r' -> reverse(amount, DAY);
                    case 'o' -> hear("d1", amount, Dispute.Status.OPEN);
                    case 'l' -> hear("d1", amount, Dispute.Status.LOST);
                    default -> hear("d1", amount, Dispute.Status.WON);
                }
                assertThat(lost()).as("%s", order).isLessThanOrEqualTo(payment.amount());
            }
            assertThat(lost()).as("%s", order).isEqualTo(lira(loss));
        }
    }

    private static List<List<String>> orders(List<String> one, List<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return List.of(one.isEmpty() ? other : one);
        }
        return Stream.concat(startingWithTheFirstOf(one, other), startingWithTheFirstOf(other, one))
                .toList();
    }

    private static Stream<List<String>> startingWithTheFirstOf(List<String> one, List<String> other) {
        return orders(one.subList(1, one.size()), other).stream()
                .map(rest -> Stream.concat(Stream.of(one.get(0)), rest.stream()).toList());
    }

    @ParameterizedTest
    @CsvSource({"WON", "WITHDRAWN"})
    void aReversalThatIsMadeAfterACaseHasClosedIsALossOfItsOwn(Dispute.Status outcome) {
        hear("d1", "1000", outcome);
        today = DAY.plusDays(2);
        reverse("1000", DAY);
        assertThat(lost()).isEqualTo(lira("0"));

        reverse("400", today);
        assertThat(lost()).isEqualTo(lira("400"));
    }

    @Test
    void aLostCasesMoneyMayGoOnALaterDay() {
        hear("d1", "400", Dispute.Status.LOST);
        today = DAY.plusDays(1);
        reverse("400", today);
        assertThat(lost()).isEqualTo(lira("400"));
    }

    @Test
    void aReversalThatStaffOverturnedIsNotLostAgainWithTheNext() {
        reverse("300", DAY);
        disputes = List.of(disputes.get(0).decided(Dispute.Status.WON, lira("300"), DAY));
        reverse("200", DAY);
        assertThat(lost()).isEqualTo(lira("200"));
    }

    @Test
    void aReversalOfWhatWasRefundedIsNotBookedToo() {
        payment = payment.refunded(lira("300"));
        reverse("1000", DAY);
        assertThat(lost()).isEqualTo(lira("700"));
    }
}
