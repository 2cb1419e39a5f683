package dev.abone.payment.adapter.paypal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.ProviderContract;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.standin.PayPalStandIn;
import dev.abone.payment.standin.StandIn.Card;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayPalTest extends ProviderContract<PayPalStandIn> {
    PayPalTest() {
        super(new PayPalStandIn(), PayPal::new, Map.of("JPY", "1500 JPY", "USD", "149.90 USD"));
    }

    @Test
    void requestsAreJudgedByPayPalsOwnSchemas() {
        assumeTrue(
                Files.exists(PayPalStandIn.SPECS),
                "PayPal's OpenAPI files are not at hand, so no request is checked against them");

        assertThatThrownBy(() ->
                        PayPalStandIn.valid(Json.tree(Map.of("intent", "SALE")), "checkout_orders_v2", "order_request"))
                .hasMessageContaining("purchase_units");
    }

    @Test
    void seesThatAHoldHasLapsed() {
        aLapsedHoldIsReleased();
    }

    @Test
    void aLostChargeIsNotRepeatedWhileItMayStillRun() {
        assertThat(ask(() -> adapter.lookUp(call(Card.GOOD, amount, false).withAge(Duration.ofSeconds(41)))))
                .isInstanceOf(Outcome.Pending.class);
        assertThat(provider.taken).isEmpty();
    }

    @Test
    void anUnlistedRefusalIsNoDecline() {
        JsonNode body = Json.tree(Map.of("details", List.of(Map.of("issue", "ANYTHING_ELSE"))));
        assertThat(PayPalAnswers.error(new ProviderHttp.Reply(422, body, name -> null)))
                .isEqualTo(Outcome.UNKNOWN);
    }

    @Test
    void aTokenThatLacksNewRightsIsRenewed() {
        charge(call(Card.GOOD, amount, false));
        provider.grantRightsAnew();
        assertThat(charge(call(Card.GOOD, amount, false))).isInstanceOf(Outcome.Taken.class);
    }

    @Test
    void aPanelsRefundAndAReversalAreToldWithTheirCapture() {
        assertThat(verify(provider.takeBack("PAYMENT.CAPTURE.REFUNDED", "10.00"))
                        .refund())
                .isEqualTo(new Callback.RefundNews(
                        "R9",
                        "C7",
                        null,
                        Money.of("10.00", "USD"),
                        Instant.parse("2027-01-05T18:00:00Z"),
                        new Outcome.Taken("R9")));
        assertThat(verify(provider.takeBack("PAYMENT.CAPTURE.REVERSED", "-10.00"))
                        .reversal())
                .isEqualTo(new Callback.ReversalNews(
                        "R9", "C7", Money.of("10.00", "USD"), Instant.parse("2027-01-05T18:00:00Z")));
    }

    /** 149.90 is disputed, and refund R9 was of 20.00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        RESOLVED_BUYER_FAVOUR |       |                                        |    | LOST      | 149.90
        RESOLVED_BUYER_FAVOUR | 50.00 |                                        |    | LOST      | 50.00
        RESOLVED_BUYER_FAVOUR | 50.00 | SELLER DEBIT 50.00                     | R9 | LOST      | 30.00
        RESOLVED_BUYER_FAVOUR | 50.00 | SELLER DEBIT 30.00                     | R9 | LOST      | 30.00
        RESOLVED_BUYER_FAVOUR | 20.00 | SELLER DEBIT 20.00                     | R9 | REFUNDED  | 0.00
        RESOLVED_BUYER_FAVOUR |       | SELLER DEBIT 149.90, SELLER CREDIT 149.90 | | WON       | 0.00
        RESOLVED_WITH_PAYOUT  |       | BUYER CREDIT 149.90                    |    | WON       | 0.00
        RESOLVED_WITH_PAYOUT  |       | SELLER DEBIT 100.00                    |    | LOST      | 100.00
        NONE                  |       |                                        |    | WITHDRAWN | 149.90
        """)
    void aDisputeCostsWhatTheSellerPaidAndNoRefundTwice(
            String code, String buyerGot, String settlements, String refund, Dispute.Status status, String cost) {
        provider.takeBack("PAYMENT.CAPTURE.REFUNDED", "20.00");
        String movements = Stream.ofNullable(settlements)
                .flatMap(Pattern.compile(", ")::splitAsStream)
                .map(settlement ->
                        "{party: '%s', type: '%s', reason: 'DISPUTE_SETTLEMENT', amount: {currency_code: 'USD', value: '%s'}}"
                                .formatted((Object[]) settlement.split(" ", -1)))
                .collect(joining(", "));
        String fields =
                "fund_movements: [%s], refund_details: {transactions: [%s]}, dispute_outcome: {outcome_code: '%s'%s}"
                        .formatted(
                                movements,
                                refund == null ? "" : "{id: 'R9'}",
                                code,
                                buyerGot == null
                                        ? ""
                                        : ", amount_refunded: {currency_code: 'USD', value: '" + buyerGot + "'}");

        assertThat(verify(provider.dispute("D1", "C7", "149.90", fields)).dispute())
                .extracting(Callback.DisputeNews::status, Callback.DisputeNews::cost)
                .containsExactly(status, Money.of(cost, "USD"));
    }

    @Test
    void aCaseThatARefundSettledIsNotLostToo() {
        String fields =
                "dispute_outcome: {outcome_code: 'RESOLVED_BUYER_FAVOUR', outcome_reason: 'SELLER_ISSUED_REFUND'}";

        assertThat(verify(provider.dispute("D1", "C7", "149.90", fields))
                        .dispute()
                        .status())
                .isEqualTo(Dispute.Status.REFUNDED);
    }

    @Test
    void aCardThatIsSavedLateIsFoundUnderItsCustomer() {
        provider.savingLate = true;
        CheckoutCall call = checkout(1);
        String order = await(adapter.openCheckout(call)).providerCheckoutId();
        provider.pay(order);
        assertThat(ask(() -> adapter.checkoutResult(call, order)))
                .extracting("card", "cardFollows")
                .containsExactly(null, true);

        assertThat(verify(provider.finishSaving(order)).providerId()).isEqualTo(order);

        assertThat(ask(() -> adapter.checkoutResult(call, order)))
                .extracting("card.token", "cardFollows")
                .containsExactly("GOOD", false);
    }
}
