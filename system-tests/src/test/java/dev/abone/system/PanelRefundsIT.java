package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StripeStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Refunds that begin or fail at Stripe. Each invoice is for 1,000.00. */
class PanelRefundsIT extends Business {
    private final String name = UUID.randomUUID().toString();
    private final StripeStandIn stripe = Shared.STRIPE;

    private Subscriber shop;
    private String payment;
    private String intent;

    @BeforeEach
    void payByCard() {

        shop = cashSubscriber("Panelden İade");
        Answer paid = payAtStripe(shop);
        payment = paid.id();
        intent = paid.text("provider_payment_id");
        settle();
    }

    private Answer tell(String refund, int units, String status) {
        return tell("stripe", stripe.changeRefund(refund + name, intent, units, status));
    }

    private Answer refunds() {
        settle();
        return admin.get("/v1/refunds?payment_id=" + payment);
    }

    private List<String> booked() {
        settle();
        return entries(shop.invoice(0));
    }

    @Test
    void oneMadeInThePanelIsBookedOnceWhenItHasSucceeded() {
        int sent = stripe.refunded.size();
        tell("re_a", 40_000, "pending").expect(200);
        assertThat(refunds().rows()).isEmpty();
        atOnce(3, n -> tell("re_a", 40_000, "succeeded").expect(200));

        assertThat(refunds().column("status", "amount")).containsExactly("succeeded 400.00");
        admin.get("/v1/invoices/" + shop.invoice(0)).has("{amount_credited: '400.00', balance: '0.00'}");
        assertThat(booked()).containsOnlyOnce("refunds_payable provider_clearing 400.00");
        assertThat(stripe.refunded).hasSize(sent);
        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 601}").refused(422, "600.00");
    }

    @Test
    void oneThatFailsAfterSucceedingIsOwedAgain() {
        tell("re_a", 100_000, "succeeded").expect(200);
        tell("re_a", 100_000, "failed").expect(200);
        tell("re_a", 100_000, "succeeded").expect(200);

        assertThat(refunds().column("status")).containsExactly("failed");
        admin.get("/v1/payments/" + payment).has("{status: 'succeeded', refunded_amount: '0.00'}");
        assertThat(booked()).containsOnlyOnce("provider_clearing customer_credit 1000.00");
    }

    @Test
    void whatWasCreditedIsPaidOutOfTheBalanceAndWhatWasSpentIsALoss() {
        admin.post("/v1/invoices/" + shop.invoice(0) + "/credit-notes", "{amount: 1000}")
                .expect(201);
        issued(shop.customer(), "lines: [{description: 'Montaj', unit_price: 300}]")
                .has("{status: 'paid', total: '300.00'}");
        tell("re_a", 100_000, "succeeded").expect(200);

        assertThat(booked())
                .containsOnlyOnce("bad_debt customer_credit 300.00", "refunds_payable provider_clearing 1000.00");
        admin.get("/v1/invoices/" + shop.invoice(0)).has("{amount_credited: '1000.00'}");
    }
}
