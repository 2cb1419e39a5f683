package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.abone.payment.standin.PayTrStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PayTR's answers that decide nothing, for an invoice of 1,000.00. */
class PayTrIT extends Business {
    private final PayTrStandIn paytr = Shared.PAYTR;
    private Subscriber shop;
    private int takenBefore;

    @BeforeEach
    void saveACard() {
        use("paytr", paytr);
        shop = cashSubscriber("Bekleyen Çekim");
        card(shop.customer(), "paytr", paytr);
        takenBefore = paytr.taken.size();
    }

    @AfterEach
    void theCardWasChargedOnce() {
        paytr.checking = false;
        assertThat(paytr.taken.stream().skip(takenBefore)).containsExactly("1000.00 TL");
        assertThat(paytr.complaints).isEmpty();
    }

    private Answer charge() {
        return admin.post("/v1/charges", "{invoice_id: '%s'}", shop.invoice(0));
    }

    @Test
    void aChargeThatIsBeingCheckedWaitsForItsCallbackThoughPayTrCannotFindIt() {
        paytr.checking = true;
        Answer charge = charge().has("{status: 'processing'}");
        paytr.checking = false;

        await().atMost(Duration.ofMinutes(1))
                .until(() -> paytr.askedAbout.contains(charge.text("provider_payment_id")));
        charge().expect(409);
        admin.get("/v1/payments/" + charge.id()).has("{status: 'processing', needs_review: false}");

        assertThat(tell("paytr", paytr.finishChecking()).expect(200).body()).isEqualTo("OK");
        settle();
        invoice(shop.invoice(0)).has("{status: 'paid'}");
        assertThat(attempts(shop.invoice(0))).containsExactly(today() + " succeeded 1000.00");
    }

    @Test
    void aRefundThatMeetsAPassingErrorIsSentAgain() {
        String payment = charge().has("{status: 'succeeded'}").id();
        settle();
        int refundedBefore = paytr.refunded.size();
        paytr.refundError = "'010'";

        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 250}").expect(201);
        settle();

        assertThat(paytr.refundError).as("the error was given").isNull();
        assertThat(admin.get("/v1/refunds?payment_id=" + payment).column("status", "amount"))
                .containsExactly("succeeded 250.00");
        assertThat(paytr.refunded.stream().skip(refundedBefore)).containsExactly("250.00 TL");
    }
}
