package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.ProviderAccountBooks;
import dev.abone.system.harness.Shared;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link PayoutsIT} shows at iyzico, at the other providers, and what only they report. */
class ProviderReportsIT extends ProviderAccountBooks {
    static Stream<Arguments> providers() {
        return Stream.of(
                Arguments.of("stripe", Shared.STRIPE, "SEK"),
                Arguments.of("paypal", Shared.PAYPAL, "NOK"),
                Arguments.of("paytr", Shared.PAYTR, "EUR"));
    }

    /** 1,500.00 less fees of 30.15 and 15.20, and less the two refunds. */
    @ParameterizedTest(name = "{0}", autoCloseArguments = false)
    @MethodSource("providers")
    void paymentsRefundsAndThePayoutAreBookedAsReported(String provider, StandIn standIn, String currency) {
        readFromANewDay(provider, standIn, currency);
        Answer first = charge(1000);
        Answer second = charge(500);
        settle();
        admin.post("/v1/payments/" + second.id() + "/refunds", "{amount: 50}").expect(201);
        standIn.refundInPanel(first.text("provider_payment_id"), "100.00");
        read();

        assertThat(admin.get("/v1/refunds?payment_id=" + first.id()).column("status", "amount"))
                .containsExactly("succeeded 100.00");
        assertThat(clearing()).isEqualTo("1304.65");
        receiveAllThatItHolds();
    }

    static Stream<Arguments> thatTellOfFailedPayouts() {
        return providers().limit(2);
    }

    @ParameterizedTest(name = "{0}", autoCloseArguments = false)
    @MethodSource("thatTellOfFailedPayouts")
    void aPayoutThatFailsLeavesItsMoneyAtTheProviderAndItsLineToTheNext(
            String provider, StandIn standIn, String currency) {
        readFromANewDay(provider, standIn, currency);
        charge(1000);
        Answer line = receiveAllThatItHolds();
        read();
        assertThat(clearing()).isEqualTo("0.00");

        standIn.failLastPayout();
        read();
        assertThat(statusOf(line)).isEqualTo("unmatched");
        assertThat(clearing()).isEqualTo("969.85");

        standIn.payOut(currency);
        read();
        assertThat(statusOf(line)).isEqualTo("payout");
    }

    /** 1,000.00 kroner become 200.00 dollars, of which Stripe keeps 6.23: that is 31.15 kroner. */
    @Test
    void moneyThatStripeConvertsIsPaidOutInTheOtherCurrency() {
        Shared.STRIPE.convert("DKK", "CAD", "0.2");
        readFromANewDay("stripe", Shared.STRIPE, "DKK");
        Answer payment = charge(1000);
        read();

        admin.get("/v1/payments/" + payment.id()).has("{fee: '31.15'}");
        assertThat(List.of(clearing(), balance("other_funds", "DKK"), balance("provider_clearing", "CAD")))
                .containsExactly("0.00", "968.85", "193.77");

        bankLine("STRIPE PAYMENTS", Shared.STRIPE.payOut("CAD"), "CAD");
        read();
        assertThat(balance("provider_clearing", "CAD")).isEqualTo("0.00");
    }

    @Test
    void aRefundThatCannotBeBookedSaysWhyUntilItCan() {
        readFromANewDay("paypal", Shared.PAYPAL, "NOK");
        Shared.PAYPAL.refundInPanel(charge(1000).text("provider_payment_id"), "100.00");
        Shared.PAYPAL.hidingOrders = true;
        try {
            read();
        } finally {
            Shared.PAYPAL.hidingOrders = false;
        }

        assertThat(differences())
                .singleElement()
                .satisfies(row -> assertThat(row.text("not_booked_because")).contains("insufficient permissions"));
        receiveAllThatItHolds();
    }
}
