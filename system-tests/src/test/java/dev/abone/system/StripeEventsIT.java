package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StandIn;
import dev.abone.payment.standin.StripeStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What Stripe tells of a payment of 1,000.00 and of its card, after the fact. */
class StripeEventsIT extends Business {
    private final String name = UUID.randomUUID().toString();
    private final StripeStandIn stripe = Shared.STRIPE;
    private Subscriber shop;
    private String payment;
    private String intent;

    @BeforeEach
    void payByCard() {

        shop = cashSubscriber("Ters İbraz");
        Answer paid = payAtStripe(shop);
        payment = paid.id();
        intent = paid.text("provider_payment_id");
    }

    @AfterEach
    void theRecordsAgree() {
        assertThat(admin.get("/v1/system/reconciliation").expect(200).rows("discrepancies"))
                .isEmpty();
    }

    private void tell(String dispute, int units, String status, long... movements) {
        StandIn.Message callback = stripe.dispute(dispute + name, intent, units, status, Instant.now(), movements);
        atOnce(2, n -> tell("stripe", callback).expect(200));
        settle();
    }

    private void lose() {
        tell("dp_a", 100_000, "lost", -100_000);
        invoice(shop.invoice(0)).has("{balance: '1000.00'}");
    }

    private void winLate() {
        tell("dp_a", 100_000, "won", -100_000, 100_000);
    }

    @Test
    void aLateWinPaysTheInvoiceAgainAndItCanBeLostOnceMore() {
        lose();
        winLate();

        invoice(shop.invoice(0)).has("{status: 'paid', balance: '0.00'}");
        assertThat(shop.status()).isEqualTo("active");
        assertThat(new Topics(abone).typesOf(shop.customer(), "abone.payment"))
                .containsOnlyOnce("payment.dispute_closed", "payment.dispute_revised");
        lose();
        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 1}").refused(422, "refund_too_large");
    }

    @Test
    void whatTheCustomerPaidMeanwhileIsTheirsAndGoesBackWithoutACreditNote() {
        lose();
        pay(shop.invoice(0), "cash", "400");
        settle();

        winLate();

        invoice(shop.invoice(0)).has("{status: 'paid'}");
        assertThat(balanceOf(shop.customer())).isEqualTo("400.00");
        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 400}")
                .expect(201)
                .has("{credit_note_id: null}");
    }

    @Test
    void aLateWinRecoversAWriteOff() {
        lose();
        admin.post("/v1/invoices/" + shop.invoice(0) + "/write-off").expect(200);

        String dispute = admin.get("/v1/disputes?payment_id=" + payment).text("data.0.id");
        admin.post("/v1/disputes/" + dispute + "/overturn").has("{status: 'won', amount_lost: null}");
        admin.post("/v1/disputes/" + dispute + "/overturn").refused(409, "won");
        settle();

        invoice(shop.invoice(0)).has("{status: 'paid', amount_written_off: '0.00'}");
        assertThat(entries(shop.invoice(0))).containsOnlyOnce("provider_clearing bad_debt 1000.00");
    }

    @Test
    void eachOfSeveralDisputesCostsWhatItMoved() {
        tell("dp_a", 30_000, "lost", -30_000);
        tell("dp_b", 20_000, "prevented", -20_000);
        tell("dp_c", 50_000, "prevented");
        tell("dp_a", 30_000, "lost", -30_000, 10_000);

        assertThat(admin.get("/v1/disputes?payment_id=" + payment).column("status", "amount_lost"))
                .containsExactly("withdrawn null", "lost 200.00", "lost 200.00");
        invoice(shop.invoice(0)).has("{balance: '400.00'}");
    }

    @Test
    void aHoldThatLapsesIsVoidedAndItsInvoiceCanBeChargedAgain() {
        String invoice = issued(shop.customer(), "lines: [{description: 'Montaj', unit_price: 500}]")
                .id();
        Answer hold = admin.post("/v1/charges", "{invoice_id: '%s', capture: false}", invoice)
                .has("{status: 'authorized'}");
        admin.post("/v1/charges", "{invoice_id: '%s'}", invoice).expect(409);

        stripe.lapse(hold.text("provider_payment_id"));
        tell("stripe", stripe.cancelled(hold.text("provider_payment_id"))).expect(200);
        settle();

        admin.get("/v1/payments/" + hold.id()).has("{status: 'voided', failure_code: 'hold_lapsed'}");
        invoice(invoice).has("{amount_paid: '0.00'}");
        admin.post("/v1/charges", "{invoice_id: '%s'}", invoice).has("{status: 'succeeded'}");
    }

    @Test
    void aCardThatIsReplacedOrDeletedAtStripeIsSoHere() {
        String card = "pm_" + name;
        String saved = "/v1/payment-methods/"
                + admin.post(
                                "/v1/customers/" + shop.customer() + "/payment-methods",
                                "{type: 'card', provider: 'stripe', token: 'cus_1|%s'}",
                                card)
                        .expect(201)
                        .id();
        tell("stripe", stripe.changeCard(card, "cus_1", 2040)).expect(200);
        admin.get(saved).has("{card_last4: '1881', card_exp_year: 2040}");

        StandIn.Message deleted = stripe.changeCard(card, null, 2040);
        atOnce(2, n -> tell("stripe", deleted).expect(200));
        assertThat(admin.get("/v1/customers/" + shop.customer() + "/payment-methods")
                        .column("card_last4"))
                .doesNotContain("1881");
    }
}
