package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Subscriber;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PaymentsIT extends Business {
    @Test
    void aKeyMakesOnePaymentHoweverOftenItIsSent() {
        Subscriber shop = cashSubscriber("Çift Tıklayan");
        Client keyed = admin.with("Idempotency-Key", UUID.randomUUID().toString());
        String body = "{invoice_id: '" + shop.invoice(0) + "', method: 'cash'}";
        List<Answer> answers = atOnce(8, n -> keyed.post("/v1/payments", body).expect(201));
        settle();
        Answer late = keyed.post("/v1/payments", "{method: 'cash', invoice_id: '%s'}", shop.invoice(0))
                .expect(201);
        assertThat(answers).extracting(Answer::json).containsOnly(late.json());
        assertThat(late.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(attempts(shop.invoice(0))).hasSize(1);
        keyed.post("/v1/payments", "{invoice_id: '%s', method: 'cash', amount: 1}", shop.invoice(0))
                .refused(422, "idempotency_key_reused");
    }

    @Test
    void theBalanceIsPaidOnceWhenClerksRace() {
        String invoice = cashSubscriber("Yarış").invoice(0);
        List<Answer> answers =
                atOnce(8, n -> admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", invoice));
        assertThat(answers).extracting(Answer::status).containsOnly(201, 409).containsOnlyOnce(201);
    }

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
    }

    @Test
    void whatStaysUnclearIsPutBeforeStaffAndNeverSentAgain() {
        Subscriber shop = cardSubscriber("Belirsiz", "tok_unclear");
        advanceTo(today().plusDays(1));
        Answer unclear = admin.get("/v1/payments?needs_review=true")
                .has("{data: [{status: 'processing', invoice_id: '%s'}]}", shop.invoice(0));
        String resolve = "/v1/payments/" + unclear.text("data.0.id") + "/resolve";
        admin.post(resolve, "{money_taken: true}").expect(200).has("{status: 'succeeded', needs_review: false}");
        admin.post(resolve, "{money_taken: false}").refused(409, "needs review");
        settle();
        invoice(shop.invoice(0)).has("{status: 'paid'}");
        assertThat(taken(shop.invoice(0))).containsExactly("1000.00");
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

    @Test
    void aCustomerHasOneDefaultMethod() {
        String methods = "/v1/customers/" + customer("Üç Yöntem") + "/payment-methods";
        String cash =
                admin.post(methods, "{type: 'cash'}").has("{is_default: true}").id();
        String bank = admin.post(methods, "{type: 'bank_transfer', iban: 'tr33 0006 1005 1978 6457 8413 26'}")
                .has("{is_default: false, iban: 'TR330006100519786457841326'}")
                .id();
        admin.post(methods, "{type: 'bank_transfer', iban: 'TR340006100519786457841326'}")
                .refused(422, "iban");
        admin.patch("/v1/payment-methods/" + bank, "{is_default: true}").expect(200);
        assertThat(admin.get(methods).column("id", "is_default")).containsExactly(bank + " true", cash + " false");
        admin.delete("/v1/payment-methods/" + bank).expect(204);
        assertThat(admin.get(methods).column("id", "is_default")).containsExactly(cash + " true");
        assertThat(admin.get("/v1/payment-methods/" + bank).text("deleted_at")).isNotEqualTo("null");
        atOnce(6, n -> admin.post(methods, "{type: 'cash', is_default: true}").expect(201));
        assertThat(admin.get(methods).column("is_default")).containsOnlyOnce("true");
    }

    @Test
    void aTokenIsKeptEncryptedAndNeverShown() throws SQLException {
        String card = card(customer("Gizli Kart"), "tok_ok");
        assertThat(admin.get("/v1/payment-methods/" + card).body()
                        + admin.get("/v1/audit?record_id=" + card).body())
                .contains("0042")
                .doesNotContain("tok");
        try (Connection database = abone.database("payment");
                ResultSet row = database.createStatement()
                        .executeQuery("select m::text from payment_method m where id = '" + card + "'")) {
            assertThat(row.next()).isTrue();
            assertThat(row.getString(1)).doesNotContain("tok_ok");
        }
    }
}
