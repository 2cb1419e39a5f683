package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Holds, reversals and disputes. */
class TakingBackIT extends Business {
    @Test
    void aHoldIsCapturedInPartOrLetGo() {
        Subscriber shop = cashSubscriber("Provizyon");
        card(shop.customer(), "tok_ok");
        Supplier<Answer> hold = () -> admin.post("/v1/charges", "{invoice_id: '%s', capture: false}", shop.invoice(0));
        String first = "/v1/payments/"
                + hold.get().expect(201).has("{status: 'authorized'}").id();
        hold.get().refused(409, "charge_in_flight");

        admin.post(first + "/void").expect(200).has("{status: 'voided'}");
        admin.post(first + "/capture").refused(409, "voided");
        String second = "/v1/payments/" + hold.get().id();
        admin.post(second + "/capture", "{amount: 1001}").refused(422, "held");
        List<Answer> captures = atOnce(4, n -> admin.post(second + "/capture", "{amount: 600}"));
        settle();

        assertThat(captures).extracting(Answer::status).containsOnly(200, 409).containsOnlyOnce(200);
        assertThat(taken(shop.invoice(0))).containsExactly("600.00");
        invoice(shop.invoice(0)).has("{balance: '400.00'}");
    }

    @Test
    void aPaymentRecordedByMistakeIsReversedOnce() {
        Subscriber shop = cashSubscriber("Yanlış Kayıt");
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'crypto'}", shop.invoice(0))
                .refused(422, "reference");
        String payment = "/v1/payments/"
                + admin.post(
                                "/v1/payments",
                                "{invoice_id: '%s', method: 'crypto', reference: '0xab', amount: 1200}",
                                shop.invoice(0))
                        .expect(201)
                        .id();

        atOnce(4, n -> admin.post(payment + "/reverse", "{reason: 'Başka müşterinin'}"));
        settle();

        admin.get(payment).has("{status: 'reversed'}");
        admin.post(payment + "/refunds").refused(409, "reversed");
        invoice(shop.invoice(0)).has("{status: 'pending', balance: '1000.00', paid_on: null}");
        assertThat(balanceOf(shop.customer())).isEqualTo("0.00");
        assertThat(entries(shop.invoice(0)))
                .containsOnlyOnce("receivables other_funds 1000.00", "customer_credit other_funds 200.00");
    }

    @Test
    void aReversalAfterTheDueDateReopensThePeriodAndTheCase() {
        Subscriber shop = cashSubscriber("Geç Fark Edilen");
        String payment = admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", shop.invoice(0))
                .expect(201)
                .id();
        settle();
        advanceTo(LocalDate.parse(invoice(shop.invoice(0)).text("due_date")).plusDays(1));

        admin.post("/v1/payments/" + payment + "/reverse", "{reason: 'Yanlış'}");
        settle();

        invoice(shop.invoice(0)).has("{status: 'overdue'}");
        assertThat(shop.periods().text("data.0.status")).isEqualTo("pending");
        assertThat(admin.get("/v1/system/reconciliation").body()).doesNotContain(shop.invoice(0));
    }

    @Test
    void aLostDisputeReopensTheInvoiceWhichIsNeverChargedAgain() {
        Subscriber shop = cardSubscriber("İtiraz Eden", "tok_ok");
        settle();
        String payment = admin.get("/v1/payments?invoice_id=" + shop.invoice(0)).text("data.0.id");
        String dispute = "/v1/disputes/"
                + admin.post("/v1/disputes", "{payment_id: '%s', reason: 'fraudulent', amount: 700}", payment)
                        .expect(201)
                        .id();
        admin.patch(dispute, "{evidence: 'İmzalı sözleşme'}").has("{status: 'open', evidence: 'İmzalı sözleşme'}");

        admin.post(dispute + "/close", "{outcome: 'lost'}").expect(200);
        admin.post(dispute + "/close", "{outcome: 'won'}").refused(409, "lost already");
        settle();
        card(shop.customer(), "tok_ok");
        advanceTo(today().plusDays(3));

        invoice(shop.invoice(0)).has("{status: 'overdue', balance: '700.00'}");
        assertThat(taken(shop.invoice(0))).containsExactly("1000.00");
        assertThat(shop.status()).isEqualTo("past_due");
        admin.post("/v1/payments/" + payment + "/refunds", "{amount: 301}").refused(422, "refund_too_large");
        assertThat(new Topics(abone).typesOf(shop.customer(), "abone.payment")).containsOnlyOnce("payment.disputed");
        pay(shop.invoice(0), "cash");
        settle();
        assertThat(shop.status()).isEqualTo("active");
    }

    @Test
    void aDisputeByCallbackIsBookedOnceAndNotUndoneByOlderNews() {
        Subscriber shop = cashSubscriber("Bankaya Giden");
        String intent = payAtStripe(shop).text("provider_payment_id");

        for (String status : List.of("needs_response", "lost", "under_review")) {
            StandIn.Message callback = Shared.STRIPE.dispute("dp_1", intent, 100_000, status, Instant.now());
            atOnce(3, n -> tell("stripe", callback).expect(200));
        }

        settle();

        admin.get("/v1/disputes?customer_id=" + shop.customer())
                .has("{data: [{status: 'lost', amount: '1000.00', provider_dispute_id: 'dp_1'}]}");
        assertThat(entries(shop.invoice(0))).containsOnlyOnce("receivables provider_clearing 1000.00");
    }

    @Test
    void refundsWithKeysAreListedNewestFirst() {
        Subscriber shop = cashSubscriber("Sıralı");
        String payment = pay(shop.invoice(0), "cash").id();
        settle();
        for (int amount : List.of(1, 2, 2, 3, 4, 5)) {
            admin.with("Idempotency-Key", payment + amount)
                    .post("/v1/payments/" + payment + "/refunds", "{amount: %d}", amount)
                    .expect(201);
        }
        assertThat(admin.get("/v1/refunds?payment_id=" + payment).column("amount"))
                .containsExactly("5.00", "4.00", "3.00", "2.00", "1.00");
    }
}
