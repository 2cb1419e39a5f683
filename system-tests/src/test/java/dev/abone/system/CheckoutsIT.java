package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CheckoutsIT extends Business {
    private static final String THANKS = Shared.CONSOLE_ORIGIN + "/odeme/tamam";

    @Test
    void theResultComesFromTheProviderAndCountsOnce() {
        settle();
        int declinedBefore = hardDeclinesAtIyzico().orElse(0);
        Answer checkout = atIyzico(cashSubscriber("Kasada").invoice(0));
        String back = "/v1/checkouts/" + checkout.id() + "/return";
        assertThat(abone.anonymous()
                        .sendText("POST", back, "status=success")
                        .expect(303)
                        .header("Location"))
                .isEqualTo(THANKS + "?checkout_id=" + checkout.id() + "&status=open");
        assertThat(atIyzico(checkout.text("invoice_id")).id()).isEqualTo(checkout.id());

        StandIn.Message callback = Shared.IYZICO.pay(tokenOf(checkout));
        send(new StandIn.Message(Map.of("x-iyz-signature-v3", "00"), callback.body()))
                .refused(401, "invalid_signature");
        atOnce(
                6,
                n -> n % 2 == 0
                        ? send(callback).expect(200)
                        : abone.anonymous().get(back).expect(303));
        settle();

        invoice(checkout.text("invoice_id")).has("{status: 'paid'}");
        assertThat(attempts(checkout.text("invoice_id"))).containsExactly(today() + " succeeded 1000.00");
        assertThat(hardDeclinesAtIyzico()).hasValue(declinedBefore);
    }

    @Test
    void aPaymentUnderFraudReviewIsNotYetPaid() {
        Answer checkout = atIyzico(cashSubscriber("İncelemede").invoice(0));

        send(Shared.IYZICO.pay(tokenOf(checkout), payment -> payment.put("fraudStatus", 0)))
                .expect(200);
        settle();
        admin.get("/v1/checkouts/" + checkout.id()).has("{status: 'in_review'}");
        invoice(checkout.text("invoice_id")).has("{amount_paid: '0.00'}");

        send(Shared.IYZICO.pay(tokenOf(checkout), payment -> payment.put("fraudStatus", 1)))
                .expect(200);
        settle();
        invoice(checkout.text("invoice_id")).has("{status: 'paid'}");
    }

    @Test
    void anotherAmountIsPutBeforeStaff() {
        Answer checkout = atIyzico(cashSubscriber("Eksik Tutar").invoice(0));

        send(Shared.IYZICO.pay(tokenOf(checkout), payment -> payment.put("paidPrice", 1)))
                .expect(200);
        settle();

        invoice(checkout.text("invoice_id")).has("{amount_paid: '0.00'}");
        admin.get("/v1/payments/" + checkout.id()).has("{needs_review: true, failure_code: 'amount_mismatch'}");
        admin.post("/v1/payments/" + checkout.id() + "/resolve", "{money_taken: false}")
                .expect(200)
                .has("{status: 'failed'}");
    }

    @Test
    void aPageThatIsPaidAfterItWasGivenUpStillCounts() {
        Subscriber shop = cashSubscriber("Vazgeçen");
        card(shop.customer(), "tok_ok");
        Answer checkout = admin.post("/v1/checkouts", "{invoice_id: '%s', provider: 'sandbox'}", shop.invoice(0))
                .expect(201);
        admin.post("/v1/charges", "{invoice_id: '%s'}", shop.invoice(0)).refused(409, "checkout_open");

        admin.post("/v1/checkouts/" + checkout.id() + "/cancel").expect(200).has("{status: 'cancelled'}");
        payInTheSandbox(checkout);

        invoice(shop.invoice(0)).has("{status: 'paid'}");
    }

    @Test
    void aPackAndAnotherPlanComeWithTheirPayment() {
        String customer = customer("Yükselen");
        Client self = abone.asCustomer(customer);
        String pack = admin.post("/v1/credit-packs", "{name: 'Paket', credits: 40, price: 60, currency: 'TRY'}")
                .expect(201)
                .id();

        for (String terms : List.of("prices: {monthly: 100}, quota: 10", "prices: {monthly: 300}, quota: 70")) {
            String plan = plan("Plan", terms + ", dunning_policy: 'prepaid'");
            Supplier<Answer> open = () -> self.post("/v1/checkouts", "{plan_id: '%s', provider: 'sandbox'}", plan)
                    .expect(201);
            assertThat(open.get().id()).isEqualTo(open.get().id());
            payInTheSandbox(open.get());
        }
        entitlements(customer).has("{status: 'active', quota_remaining: 70}");
        assertThat(balanceOf(customer)).as("the first plan's unused days").isEqualTo("100.00");
        Supplier<Answer> buy = () -> self.post("/v1/checkouts", "{credit_pack_id: '%s', provider: 'sandbox'}", pack)
                .expect(201);
        Answer covered = buy.get().has("{status: 'paid', amount: '0.00', payment_id: null}");
        assertThat(covered.text("url")).endsWith(covered.id() + "/return");
        payInTheSandbox(buy.get().has("{status: 'open', amount: '20.00'}"));

        assertThat(self.get("/v1/customers/" + customer + "/credits").column("quantity"))
                .containsExactly("40", "40");
        assertThat(self.get("/v1/payments").column("amount")).containsExactly("20.00", "300.00", "100.00");
    }

    @Test
    void credentialsAreNeverShown() throws SQLException {
        useIyzico();

        try (Connection database = abone.database("payment");
                ResultSet row =
                        database.createStatement().executeQuery("select string_agg(p::text, '') from provider p")) {
            assertThat(row.next()).isTrue();
            assertThat(row.getString(1)
                            + admin.get("/v1/providers").body()
                            + admin.get("/v1/audit?limit=20").body()
                            + abone.log("payment-service"))
                    .contains("iyzico")
                    .doesNotContain(IyzicoStandIn.SECRET);
        }
    }

    private Optional<Integer> hardDeclinesAtIyzico() {
        return admin.get("/v1/reports/providers").rows().stream()
                .filter(row -> row.text("provider").equals("iyzico"))
                .map(row -> Integer.parseInt(row.text("hard_declines")))
                .reduce(Integer::sum);
    }

    private Answer atIyzico(String invoice) {
        useIyzico();
        return admin.post("/v1/checkouts", "{invoice_id: '%s', provider: 'iyzico', return_url: '%s'}", invoice, THANKS)
                .expect(201);
    }

    private void payInTheSandbox(Answer checkout) {
        Client browser = new Client("", Map.of("Content-Type", "application/x-www-form-urlencoded"));
        assertThat(browser.get(checkout.text("url")).expect(200).body()).contains(checkout.text("amount"));
        assertThat(browser.get(browser.sendText("POST", checkout.text("url"), "token=tok_ok")
                                .expect(303)
                                .header("Location"))
                        .expect(200)
                        .body())
                .contains("it is paid");
        settle();
    }

    private Answer send(StandIn.Message callback) {
        return tell("iyzico", callback);
    }

    private static String tokenOf(Answer checkout) {
        return checkout.text("url").replaceFirst(".*token=", "");
    }
}
