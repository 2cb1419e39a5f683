package dev.abone.payment.adapter.paytr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.abone.payment.adapter.ProviderContract;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.payment.standin.PayTrStandIn;
import dev.abone.payment.standin.StandIn.Card;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayTrTest extends ProviderContract<PayTrStandIn> {
    PayTrTest() {
        super(new PayTrStandIn(), PayTr::new, Map.of("TRY", "149.90 TL", "USD", "149.90 USD"));
    }

    @Override
    protected boolean tellsOfItsAccount() {
        return false;
    }

    @Test
    void aChargeThatIsBeingCheckedIsNeverTakenForLost() {
        ChargeCall call = call(Card.GOOD, amount, false);
        provider.checking = true;
        String id = ((Outcome.Pending) charge(call)).providerId();

        assertThat(Stream.of(call, call.withProviderId(id)).map(asked -> ask(() -> adapter.lookUp(asked))))
                .allMatch(Outcome.Pending.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'000'|NotDone",
                "7|NotDone",
                "'010'|NotDone",
                "'004'|NotDone",
                "'008'|Declined",
                "'009'|Declined",
                "'011'|Declined"
            })
    void aRefundWaitsOnlyForWhatPasses(String error, String expected) {
        RefundCall refund = refundOfAPayment();
        provider.refundError = error;
        assertThat(ask(() -> adapter.refund(refund)).getClass().getSimpleName()).isEqualTo(expected);
    }

    @Test
    void moreThanRemainsMayBeAnEarlierTryThatWentThrough() {
        RefundCall refund = refundOfAPayment();
        ask(() -> adapter.refund(refund));
        provider.refundError = "'009'";
        assertThat(ask(() -> adapter.refund(refund))).isInstanceOf(Outcome.Taken.class);
    }

    @Test
    void aCallbacksReasonSaysWhoseFaultItIs() {
        assertThat(Stream.of(0, 10, 11, 6, 99)
                        .map(reason -> verify(provider.failure("a1", reason)).failure()))
                .containsExactly(
                        new Outcome.Declined(Decline.SOFT, "reason_0", "Neden"),
                        new Outcome.Declined(Decline.NEEDS_CUSTOMER, "reason_10", "Neden"),
                        new Outcome.Declined(Decline.HARD, "reason_11", "Neden"),
                        new Outcome.Released(),
                        new Outcome.NotDone("reason_99", "Neden"));
    }

    @Test
    void instalmentsAreOfferedOnlyWhenAskedFor() {
        await(adapter.openCheckout(checkout(1)));
        assertThat(provider.lastOrder).containsEntry("no_installment", "1");
        await(adapter.openCheckout(checkout(6)));
        assertThat(provider.lastOrder).containsEntry("no_installment", "0").containsEntry("max_installment", "6");
    }
}
