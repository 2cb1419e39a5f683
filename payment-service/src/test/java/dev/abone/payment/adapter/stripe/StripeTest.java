package dev.abone.payment.adapter.stripe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.ProviderContract;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.payment.standin.StandIn;
import dev.abone.payment.standin.StripeStandIn;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripeTest extends ProviderContract<StripeStandIn> {
    StripeTest() {
        super(new StripeStandIn(), Stripe::new, Map.of("TRY", "14990 try", "JPY", "1500 jpy", "USD", "14990 usd"));
    }

    @Test
    void anOlderEventTellsOfTheDisputeAsItIsNow() {
        StandIn.Message opened = provider.dispute("dp_1", "pi_9", 14_990, "needs_response", Instant.now());
        provider.dispute("dp_1", "pi_9", 14_990, "lost", Instant.now());

        assertThat(verify(opened).dispute())
                .isEqualTo(new Callback.DisputeNews(
                        "dp_1",
                        "pi_9",
                        Money.of("149.90", "TRY"),
                        "fraudulent",
                        LocalDate.of(2027, 1, 15),
                        Dispute.Status.LOST,
                        Money.of("149.90", "TRY")));
    }

    @Test
    void aCallbackThatIsReplayedLateIsRefused() {
        StandIn.Message old =
                provider.dispute("dp_1", "pi_9", 14_990, "won", Instant.now().minus(Duration.ofMinutes(6)));

        assertThatThrownBy(() -> verify(old)).hasMessageContaining("not signed");
    }

    @Test
    void seesThatAHoldHasLapsed() {
        aLapsedHoldIsReleased();
    }

    @ParameterizedTest
    @CsvSource({
        "do_not_honor, do_not_try_again, NEEDS_CUSTOMER",
        "stolen_card, do_not_try_again, HARD",
        "do_not_honor, try_again_later, SOFT"
    })
    void theAdviceIsAboutThePaymentAndTheCodeAboutTheCard(String code, String advice, Decline kind) {
        JsonNode body =
                Json.tree(Map.of("error", Map.of("type", "card_error", "decline_code", code, "advice_code", advice)));
        assertThat(StripeAnswers.error(new ProviderHttp.Reply(402, body, name -> null)))
                .isEqualTo(new Outcome.Declined(kind, code));
    }

    /** In the last case the balance is in dollars, and half came back. */
    @ParameterizedTest
    @CsvSource({
        "prevented, , , WITHDRAWN, 149.90",
        "prevented, -14990, , LOST, 149.90",
        "won, -14990, 14990, WON, 0.00",
        "lost, -500, 250, LOST, 74.95"
    })
    void aDisputeCostsWhatItsMovementsNetTo(
            String told, Long taken, Long returned, Dispute.Status status, String cost) {
        long[] movements = Stream.of(taken, returned)
                .filter(Objects::nonNull)
                .mapToLong(units -> units)
                .toArray();

        assertThat(verify(provider.dispute("dp_1", "pi_9", 14_990, told, Instant.now(), movements))
                        .dispute())
                .extracting(Callback.DisputeNews::status, Callback.DisputeNews::cost)
                .containsExactly(status, Money.of(cost, "TRY"));
    }

    @Test
    void aCardIsToldOfAsItIsNow() {
        assertThat(verify(provider.changeCard("pm_GOOD", "cus_1", 2031)).card())
                .isEqualTo(new Callback.CardNews(
                        "pm_GOOD", new Outcome.SavedCard("cus_1|pm_GOOD", "visa", "1881", 3, 2031)));
        assertThat(verify(provider.changeCard("pm_GOOD", null, 2031)).card())
                .isEqualTo(new Callback.CardNews("pm_GOOD", null));
    }

    @Test
    void listsItsOwnChargesADisputesFeeAndMoneyThatWasConverted() {
        provider.list("{id: 'txn_a', type: 'stripe_fee', amount: -300, fee: 0, currency: 'usd', source: null}");
        provider.list(
                "{id: 'txn_b', type: 'adjustment', amount: -5000, fee: 1500, currency: 'usd',"
                        + " source: {object: 'dispute', id: 'dp_2', status: 'needs_response', amount: 5000, currency: 'usd', payment_intent: 'pi_2'}}");
        provider.list(
                "{id: 'txn_c', type: 'charge', amount: 12500, fee: 500, currency: 'usd',"
                        + " source: {object: 'charge', amount: 20000, amount_captured: 10000, currency: 'eur', payment_intent: 'pi_3'}}");

        List<ListedTransaction> listed = transactionsOf(provider.today);

        assertThat(listed)
                .extracting("kind", "amount", "fee")
                .containsExactly(
                        tuple(TransactionKind.FEE, Money.of("-3.00", "USD"), Money.of("0", "USD")),
                        tuple(TransactionKind.DISPUTE, Money.of("-50.00", "USD"), Money.of("15.00", "USD")),
                        tuple(TransactionKind.PAYMENT, Money.of("100.00", "EUR"), Money.of("4.00", "EUR")));
        assertThat(listed.get(1).dispute().providerDisputeId()).isEqualTo("dp_2");
        assertThat(listed.get(2).convertedTo().amount()).isEqualTo(Money.of("120.00", "USD"));
    }
}
