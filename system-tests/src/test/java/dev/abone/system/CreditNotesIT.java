package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class CreditNotesIT extends Business {
    private static final String TWO_LINES =
            "lines: [{description: 'A', unit_price: 100, quantity: 3, tax_rate: 20}, {description: 'B', unit_price: 50, tax_rate: 10}]";

    private Answer credit(String invoice, String body) {
        return admin.post("/v1/invoices/" + invoice + "/credit-notes", body);
    }

    private Answer refund(String payment, String body) {
        return admin.post("/v1/payments/" + payment + "/refunds", body);
    }

    private String paymentOf(String invoice) {
        return admin.get("/v1/payments?invoice_id=" + invoice).text("data.0.id");
    }

    private List<String> givenBack(String invoice) {
        return admin.get("/v1/sandbox/charges?refunds=true&invoice_id=" + invoice)
                .column("amount");
    }

    @Test
    void aNoteAsARefundGoesBackToTheCardOnceThoughTheAnswerIsLost() {
        Subscriber shop = cardSubscriber("Kartına İade", "tok_timeout");
        settle();
        credit(shop.invoice(0), "{amount: 400, refund: true}")
                .expect(201)
                .has("{to_refund: '400.00', to_balance: '0.00'}");
        settle();
        assertThat(givenBack(shop.invoice(0))).containsExactly("400.00");
        admin.get("/v1/payments/" + paymentOf(shop.invoice(0))).has("{status: 'succeeded', refunded_amount: '400.00'}");
        assertThat(entries(shop.invoice(0)))
                .endsWith(
                        "revenue customer_credit 400.00",
                        "customer_credit refunds_payable 400.00",
                        "refunds_payable provider_clearing 400.00");
    }

    @Test
    void racingRefundsNeverComeToMoreThanWasPaid() {
        Subscriber shop = cardSubscriber("İade Yarışı", "tok_ok");
        settle();
        String payment = paymentOf(shop.invoice(0));
        assertThat(atOnce(6, n -> refund(payment, "{amount: 300}")))
                .filteredOn(answer -> answer.status() == 201)
                .hasSize(3);
        refund(payment, "{}").expect(201).has("{amount: '100.00'}");
        settle();
        assertThat(givenBack(shop.invoice(0))).containsExactlyInAnyOrder("300.00", "300.00", "300.00", "100.00");
        admin.get("/v1/payments/" + payment).has("{status: 'refunded'}");
        invoice(shop.invoice(0)).has("{status: 'refunded'}");
    }

    @Test
    void anOverpaymentNeedsNoNoteAndSpentCreditIsNotRefunded() {
        String customer = customer("Fazla Ödeyen");
        String invoice = issued(customer, TWO_LINES).id();
        String payment = pay(invoice, "bank_transfer", "515.00").id();
        refund(payment, "{amount: 40}").expect(201).has("{status: 'succeeded', credit_note_id: null}");
        assertThat(balanceOf(customer)).isEqualTo("60.00");
        issued(customer, TWO_LINES).has("{amount_paid: '60.00'}");
        refund(payment, "{}").refused(409, "415.00 TRY can be refunded");
    }

    @Test
    void aRefundThatIsDeclinedStaysOnTheBalance() {
        Subscriber shop = cardSubscriber("İade Almayan", "tok_no_refund");
        settle();
        String refund =
                refund(paymentOf(shop.invoice(0)), "{amount: 250}").expect(201).id();
        settle();
        admin.get("/v1/refunds/" + refund).has("{status: 'failed'}");
        assertThat(balanceOf(shop.customer())).isEqualTo("250.00");
    }

    @Test
    void aRefundTakesBackAPacksCredits() {
        String customer = customer("Kredi İadesi");
        String pack = admin.post("/v1/credit-packs", "{name: 'Paket', credits: 100, price: 50}")
                .id();
        String payment = pay(
                        admin.post("/v1/customers/" + customer + "/credit-purchases", "{credit_pack_id: '%s'}", pack)
                                .text("invoice_id"),
                        "cash")
                .id();
        settle();
        admin.post("/v1/customers/" + customer + "/usage", "{quantity: 30}").expect(201);
        refund(payment, "{amount: 10}").expect(201);
        refund(payment, "{}").expect(201);
        settle();
        assertThat(admin.get("/v1/customers/" + customer + "/credits").column("reason", "balance_after"))
                .containsExactly("refund -30", "refund 50", "usage 70", "purchase 100");
    }

    @Test
    void aPaidRenewalThatIsOvertakenPaysItsSuccessor() {
        Subscriber shop = subscribe(customer("Önden Ödeyen"), "plan_id: '%s'", plan("Eski", "prices: {monthly: 300}"));
        pay(shop.invoice(0), "cash");
        settle();
        String ahead = shop.act("renew", "{}").text("renewal_invoice_id");
        pay(ahead, "cash");
        settle();
        shop.act("plan-changes", "{plan_id: '%s', mode: 'period_end'}", plan("Yeni", "prices: {monthly: 200}"))
                .expect(201);
        String anew = shop.act("renew", "{}").text("renewal_invoice_id");
        settle();
        invoice(ahead).has("{status: 'refunded'}");
        invoice(anew).has("{status: 'paid', total: '200.00'}");
        assertThat(balanceOf(shop.customer())).isEqualTo("100.00");
    }
}
