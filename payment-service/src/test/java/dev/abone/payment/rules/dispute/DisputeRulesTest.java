package dev.abone.payment.rules.dispute;

import static dev.abone.payment.Samples.DAY;
import static dev.abone.payment.Samples.cardPayment;
import static dev.abone.payment.Samples.lira;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.entity.Ids;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisputeRulesTest {
    private final Payment payment = cardPayment();
    private final Dispute open = Dispute.open(payment, lira("1000"), "fraudulent", null, DAY, Instant.EPOCH);

    private static Callback.DisputeNews news(String id, Dispute.Status status) {
        return new Callback.DisputeNews(id, "p1", lira("1000"), "fraudulent", null, status, lira("1000"));
    }

    @ParameterizedTest
    @CsvSource({"0, true, LOST, 1000", "300, true, LOST, 700", "1000, true, REFUNDED, 0", "300, false, LOST, 1000"})
    void moneyThatWasBookedAsARefundIsNotLostTooUnlessTheProviderReallyTookItTwice(
            String refunded, boolean mayIncludeRefunds, Dispute.Status status, String cost) {
        Dispute heard = DisputeRules.heard(
                open,
                news("d1", Dispute.Status.LOST),
                payment.refunded(lira(refunded)),
                List.of(open),
                mayIncludeRefunds,
                DAY);

        assertThat(heard).extracting(Dispute::status, Dispute::cost).containsExactly(status, lira(cost));
    }

    @Test
    void anAppealLeavesALossStandingUntilItIsWon() {
        Dispute lost = open.decided(Dispute.Status.LOST, lira("1000"), DAY);

        Dispute appealed = DisputeRules.heard(
                lost, news("d1", Dispute.Status.OPEN), payment, List.of(lost), true, DAY.plusDays(5));
        Dispute won = DisputeRules.heard(
                appealed, news("d1", Dispute.Status.WON), payment, List.of(appealed), true, DAY.plusDays(9));

        assertThat(appealed.cost()).isEqualTo(lira("1000"));
        assertThat(won).extracting(Dispute::cost, Dispute::closedOn).containsExactly(lira("0"), DAY.plusDays(9));
    }

    @Test
    void aCaseTakesOverADisputeThatHasNoneAndNotAnothers() {
        Dispute named = open.with().id(Ids.next()).providerDisputeId("d1").build();

        assertThat(DisputeRules.meantBy(news("d1", Dispute.Status.OPEN), List.of(open, named)))
                .contains(named);
        assertThat(DisputeRules.meantBy(news("d2", Dispute.Status.OPEN), List.of(open, named)))
                .contains(open);
        assertThat(DisputeRules.meantBy(news("d2", Dispute.Status.OPEN), List.of(named)))
                .isEmpty();
    }
}
