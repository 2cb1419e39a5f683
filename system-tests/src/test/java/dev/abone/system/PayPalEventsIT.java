package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.PayPalStandIn;
import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.ProviderAccountBooks;
import dev.abone.system.harness.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What PayPal tells of an invoice of 1,000.00 after the fact, set against its report. */
class PayPalEventsIT extends ProviderAccountBooks {
    private static final String WON = "dispute_outcome: {outcome_code: 'RESOLVED_SELLER_FAVOUR'}";
    private static final String LOST = "dispute_outcome: {outcome_code: 'RESOLVED_BUYER_FAVOUR'}";

    private final PayPalStandIn paypal = Shared.PAYPAL;
    private String invoice;
    private String capture;

    @BeforeEach
    void issueAnInvoice() {
        readFromANewDay("paypal", paypal, "NZD");
        invoice = issued(
                        customer,
                        "due_date: '" + today().plusDays(30)
                                + "', lines: [{description: 'Hosting', unit_price: 1000, tax_rate: 0}]")
                .id();
    }

    private void payByCard() {
        capture = admin.post("/v1/charges", "{invoice_id: '%s'}", invoice)
                .has("{status: 'succeeded'}")
                .text("provider_payment_id");
    }

    private StandIn.Message theCase(String amount, String outcome) {
        return paypal.dispute("D" + capture.substring(1), capture, amount, outcome);
    }

    private String balanceAfter(StandIn.Message callback) {
        atOnce(2, n -> tell("paypal", callback).expect(200));
        settle();
        return invoice(invoice).text("balance");
    }

    @Test
    void aReversalAndItsCaseAreOneLossAndASecondReversalIsAnother() {
        payByCard();
        assertThat(balanceAfter(paypal.reverse(capture, "300.00"))).isEqualTo("300.00");
        assertThat(balanceAfter(theCase("300.00", ""))).isEqualTo("300.00");
        assertThat(balanceAfter(theCase("300.00", LOST))).isEqualTo("300.00");
        assertThat(balanceAfter(paypal.reverse(capture, "200.00"))).isEqualTo("500.00");

        assertThat(admin.get("/v1/disputes?customer_id=" + customer).column("status", "amount_lost"))
                .containsExactly("lost 200.00", "lost 300.00");
        receiveAllThatItHolds();
    }

    @Test
    void aCaseThatWasWonHidesNoLaterReversal() {
        payByCard();
        assertThat(balanceAfter(theCase("1000.00", ""))).isEqualTo("0.00");
        assertThat(balanceAfter(paypal.reverse(capture, "1000.00"))).isEqualTo("0.00");
        paypal.reinstate(capture, "1000.00");
        assertThat(balanceAfter(theCase("1000.00", WON))).isEqualTo("0.00");

        nextDay();
        StandIn.Message late = paypal.reverse(capture, "400.00");
        read();
        assertThat(differences()).map(row -> row.line("kind", "difference")).containsExactly("dispute -400.00");
        assertThat(balanceAfter(late)).isEqualTo("400.00");
        receiveAllThatItHolds();
    }

    @Test
    void aCardThatIsSavedAfterThePaymentIsAddedOnce() {
        String methods = "/v1/customers/" + customer + "/payment-methods";
        admin.delete("/v1/payment-methods/" + admin.get(methods).text("data.0.id"))
                .expect(204);
        settle();
        paypal.savingLate = true;
        admin.post("/v1/checkouts", "{invoice_id: '%s', provider: 'paypal', save_card: true}", invoice)
                .expect(201);

        assertThat(balanceAfter(paypal.pay(paypal.lastOrder()))).isEqualTo("0.00");
        assertThat(admin.get(methods).rows()).isEmpty();

        balanceAfter(paypal.finishSaving(paypal.lastOrder()));
        assertThat(admin.get(methods).column("provider", "chargeable")).containsExactly("paypal true");
        receiveAllThatItHolds();
    }
}
