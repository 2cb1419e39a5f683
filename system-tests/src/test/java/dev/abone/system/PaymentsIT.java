package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaymentsIT extends Business {
    @Test
    void moneyThatHasArrivedIsNeverRefused() {
        Subscriber shop = cashSubscriber("Cömert");
        atOnce(6, n -> pay(shop.invoice(0), "bank_transfer", "300.00"));
        admin.post("/v1/payments", "{customer_id: '%s', method: 'card', amount: 50}", shop.customer())
                .expect(201);
        settle();
        invoice(shop.invoice(0)).has("{status: 'paid', amount_paid: '1000.00'}");
        assertThat(balanceOf(shop.customer())).isEqualTo("850.00");
    }

    @Test
    void cancellingAnInvoiceTurnsWhatWasPaidIntoCredit() {
        Subscriber shop = cashSubscriber("Yanlış Fatura");
        String invoice = shop.invoice(0);
        pay(invoice, "cash", "300.00");
        settle();
        admin.post("/v1/invoices/" + invoice + "/cancel", "{reason: 'Yanlış tutar'}")
                .expect(200)
                .has("{status: 'cancelled', balance: '0.00'}");
        admin.post("/v1/invoices/" + invoice + "/write-off").refused(409, "cancelled");
        assertThat(balanceOf(shop.customer())).isEqualTo("300.00");
    }

    @Test
    void payNowChargesOnceWhenClicksRace() {
        Subscriber shop = cashSubscriber("Sabırsız");
        card(shop.customer(), "tok_timeout");
        Client customer = abone.asCustomer(shop.customer());
        List<Answer> answers = atOnce(8, n -> customer.post("/v1/charges", "{invoice_id: '%s'}", shop.invoice(0)));
        assertThat(answers).extracting(Answer::status).containsOnly(201, 409).containsOnlyOnce(201);
        settle();
        assertThat(taken(shop.invoice(0))).containsExactly("1000.00");
    }

    @Test
    void aChargeThatNeverArrivedIsResentAtNoCostOfAnAttempt() {
        Subscriber resent = cardSubscriber("Kayıp İstek", "tok_unreachable");
        Subscriber paidMeanwhile = cashSubscriber("Arada Ödeyen");
        card(paidMeanwhile.customer(), "tok_unreachable");
        admin.post("/v1/charges", "{invoice_id: '%s'}", paidMeanwhile.invoice(0))
                .expect(201)
                .has("{status: 'processing'}");
        pay(paidMeanwhile.invoice(0), "cash");
        settle();
        assertThat(attempts(resent.invoice(0))).containsExactly(today() + " succeeded 1000.00");
        assertThat(taken(resent.invoice(0))).containsExactly("1000.00");
        assertThat(attempts(paidMeanwhile.invoice(0)))
                .containsExactly(today() + " cancelled 1000.00", today() + " succeeded 1000.00");
        assertThat(taken(paidMeanwhile.invoice(0))).isEmpty();
        // Each renewal would make a later test wait for the resend.
        resent.act("cancel", "{}").expect(200);
    }

    @Test
    void whatStaysUnclearIsPutBeforeStaffAndNeverSentAgain() {
        Subscriber shop = cardSubscriber("Belirsiz", "tok_unclear");
        advanceTo(today().plusDays(1));
        List<Answer> inReview = admin.all("/v1/payments?needs_review=true");
        assertThat(inReview).allSatisfy(payment -> payment.has("{needs_review: true}"));
        List<Answer> unclear = inReview.stream()
                .filter(payment -> payment.text("customer_id").equals(shop.customer()))
                .toList();
        assertThat(unclear)
                .map(payment -> payment.line("status", "invoice_id"))
                .containsExactly("processing " + shop.invoice(0));
        String resolve = "/v1/payments/" + unclear.get(0).id() + "/resolve";
        admin.post(resolve, "{money_taken: true}").expect(200).has("{status: 'succeeded', needs_review: false}");
        admin.post(resolve, "{money_taken: false}").refused(409, "needs review");
        settle();
        invoice(shop.invoice(0)).has("{status: 'paid'}");
        assertThat(taken(shop.invoice(0))).containsExactly("1000.00");
        shop.act("cancel", "{}").expect(200);
    }

    @Test
    void movingToAnotherCardTriesItOnTheOpenInvoice() {
        String customer = customer("İki Kartlı");
        String good = card(customer, "tok_ok");
        Subscriber shop =
                subscribe(customer, "payment_method_id: '%s', items: " + ALARM_ITEMS, card(customer, "tok_declined"));
        settle();
        admin.patch(shop.path(), "{payment_method_id: '%s'}", good).expect(200);
        settle();
        assertThat(attempts(shop.invoice(0)))
                .containsExactly(today() + " failed 3450.00", today() + " succeeded 3450.00");
    }
}
