package dev.abone.payment.rules.refund;

import static dev.abone.payment.Samples.cardPayment;
import static dev.abone.payment.Samples.lira;
import static dev.abone.payment.Samples.refund;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.refund.Refund;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RefundPairingTest {
    private final Payment payment = cardPayment();
    private final Refund ours = refund(payment, "100", Refund.Status.SUCCEEDED);

    private static Callback.RefundNews listed(String id, UUID reference, String amount) {
        return new Callback.RefundNews(id, "p1", reference, lira(amount), Instant.EPOCH, new Outcome.Taken(id));
    }

    @Test
    void oneOfOursThatIsListedWithoutItsReferenceIsNotTakenForThePanels() {
        List<Callback.RefundNews> listed =
                List.of(listed("a", null, "100"), listed("b", null, "100"), listed("c", null, "30"));

        assertThat(RefundPairing.unknown(listed, List.of(ours)))
                .map(Callback.RefundNews::providerRefundId)
                .containsExactly("b", "c");
    }

    @Test
    void oneThatIsNamedAnswersForNoOther() {
        List<Callback.RefundNews> listed = List.of(listed("a", null, "100"), listed("b", ours.id(), "100"));

        assertThat(RefundPairing.unknown(listed, List.of(ours)))
                .map(Callback.RefundNews::providerRefundId)
                .containsExactly("a");
    }

    @Test
    void aRefundIsTakenAsMadeOnlyForItsOwnAmountAndWhileNoTwinIsUnderWay() {
        Refund wanted = refund(payment, "30", Refund.Status.PENDING);
        Refund twin = refund(payment, "30", Refund.Status.PENDING).withSentAt(Instant.EPOCH);
        List<Callback.RefundNews> listed = List.of(listed("c", null, "30"));

        assertThat(RefundPairing.madeAs(wanted, listed, List.of(wanted))).contains(new Outcome.Taken("c"));
        assertThat(RefundPairing.madeAs(wanted.withAmount(lira("31")), listed, List.of(wanted)))
                .isEmpty();
        assertThat(RefundPairing.madeAs(wanted, listed, List.of(wanted, twin))).isEmpty();
    }
}
