package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProviderFaultsIT extends Business {
    private static final String IYZICO = "/v1/providers/iyzico";
    private static final String KEYS = "{credentials: {api_key: '%s', secret_key: '%s'}%s}";
    private static final String CONFIRMED = ", confirm_account_change: true";

    private final IyzicoStandIn iyzico = Shared.IYZICO;

    @BeforeEach
    void setUpIyzico() {
        useIyzico();
    }

    @AfterEach
    void mendIyzico() {
        iyzico.restricted = false;
        admin.patch(IYZICO, KEYS, IyzicoStandIn.API_KEY, IyzicoStandIn.SECRET, CONFIRMED)
                .expect(200);
        assertThat(iyzico.complaints).isEmpty();
    }

    private String iyzicoCard(String customer, String name) {
        return card(customer, "iyzico", "user|" + name);
    }

    private Subscriber billedTo(String customer, String card) {
        Subscriber shop =
                subscribe(customer, "payment_method_id: '%s', items: [{description: 'Alarm', unit_price: 1000}]", card);
        settle();
        return shop;
    }

    private Answer paymentsOf(Subscriber shop) {
        return admin.get("/v1/payments?invoice_id=" + shop.invoice(0)).expect(200);
    }

    private String statusOfInvoice(Subscriber shop) {
        settle();
        return admin.get("/v1/invoices/" + shop.invoice(0)).text("status");
    }

    @Test
    void aRestrictedAccountCostsTheCustomerNothingAndChargingGoesOnOnceItIsMended() throws MessagingException {
        String customer = admin.post("/v1/customers", "{name: 'Suçsuz', email: 'sucsuz@example.com', locale: 'en-GB'}")
                .expect(201)
                .id();
        String card = iyzicoCard(customer, "GOOD");
        String owner = UUID.randomUUID() + "@example.com";
        admin.post("/v1/users", "{email: '%s', name: 'Sahip', role: 'admin', password: 'a long test password'}", owner)
                .expect(201);
        advanceTo(today().plusDays(1));
        iyzico.restricted = true;
        Subscriber shop = billedTo(customer, card);
        int mailed = Shared.MAIL.of("sucsuz@example.com").size();
        advanceTo(today().plusDays(1));

        assertThat(paymentsOf(shop).column("status", "failure_code", "failure_message"))
                .containsOnly("cancelled invalid_merchant_or_sp Merchant is not valid");
        assertThat(abone.asCustomer(customer).get("/v1/payments").body()).doesNotContain("Merchant is not valid");
        assertThat(admin.get("/v1/providers").body()).contains("Merchant is not valid");
        admin.get("/v1/payment-methods/" + card).has("{chargeable: true}");
        admin.get("/v1/dunning-cases/" + shop.invoice(0)).has("{attempts: 1}");
        assertThat(Shared.MAIL.of("sucsuz@example.com")).hasSize(mailed).hasSize(1);
        assertThat(Shared.MAIL.of(owner))
                .map(MimeMessage::getSubject)
                .containsOnlyOnce("iyzico tahsilatları reddediyor");

        iyzico.restricted = false;
        admin.post(IYZICO + "/resume").expect(200).has("{halt: null}");
        assertThat(statusOfInvoice(shop)).isEqualTo("paid");
        assertThat(paymentsOf(shop).column("status")).containsOnlyOnce("succeeded");
    }

    @Test
    void keysAreTriedAndAnotherAccountMustBeConfirmedAndBlocksNoCard() {
        String customer = customer("Hesabı Değişen");
        String card = iyzicoCard(customer, "GOOD");
        admin.patch(IYZICO, KEYS, IyzicoStandIn.API_KEY, "wrong", "")
                .refused(422, "refused by iyzico: Invalid signature");
        admin.patch(IYZICO, "{test_mode: false}").refused(409, "confirm_account_change");
        admin.patch(IYZICO, KEYS, IyzicoStandIn.OTHER_API_KEY, IyzicoStandIn.SECRET, "")
                .refused(409, "confirm_account_change");
        admin.patch(IYZICO, KEYS, IyzicoStandIn.OTHER_API_KEY, IyzicoStandIn.SECRET, CONFIRMED)
                .expect(200);

        Subscriber shop = billedTo(customer, card);
        assertThat(paymentsOf(shop).column("status", "failure_code")).containsOnly("cancelled 3005");

        mendIyzico();
        assertThat(statusOfInvoice(shop)).isEqualTo("paid");
    }

    @Test
    void aSuccessAfterARecordedFailureIsBooked() {
        String customer = customer("Geç Onaylanan");
        Subscriber shop = billedTo(customer, iyzicoCard(customer, "EMPTY"));
        paymentsOf(shop).has("{data: [{status: 'failed', failure_message: 'Insufficient funds'}]}");

        StandIn.Message callback = iyzico.approveLate();

        atOnce(3, n -> tell("iyzico", callback).expect(200));

        assertThat(statusOfInvoice(shop)).isEqualTo("paid");
        paymentsOf(shop).has("{data: [{status: 'succeeded', fee: '30.15'}]}");
        admin.get("/v1/dunning-cases/" + shop.invoice(0)).has("{next_action_on: null}");
    }

    @Test
    void anUnblockedCardIsTriedAtOnce() {
        String customer = customer("Yanlış Engellenen");
        String card = iyzicoCard(customer, "STOLEN");
        Subscriber shop = billedTo(customer, card);
        assertThat(admin.get("/v1/blocked-cards").column("provider", "blocked_reason", "cards"))
                .contains("iyzico pickup_card 1");
        abone.asCustomer(customer)
                .post("/v1/payment-methods/" + card + "/unblock")
                .expect(403);

        admin.post("/v1/payment-methods/" + card + "/unblock").has("{chargeable: true}");
        settle();
        admin.post("/v1/blocked-cards/unblock", "{blocked_reason: 'pickup_card', provider: 'stripe'}")
                .has("{cards: 0}");
        admin.post("/v1/blocked-cards/unblock", "{blocked_reason: 'pickup_card'}")
                .has("{cards: 1}");
        settle();

        assertThat(paymentsOf(shop).column("status")).containsExactly("failed", "failed", "failed");
    }

    @Test
    void aCardIsDeletedAtItsProviderOnceNobodyHasIt() {
        String first = iyzicoCard(customer("Kartını Silen"), "GOOD-shared");
        String erased = customer("Kartı Unutulan");
        iyzicoCard(erased, "GOOD-shared");

        admin.delete("/v1/payment-methods/" + first).expect(204);
        settle();
        assertThat(iyzico.deleted).doesNotContain("GOOD-shared");

        admin.post("/v1/customers/" + erased + "/erase").expect(200);
        await().until(() -> iyzico.deleted.contains("GOOD-shared"));
    }

    @Test
    void theOperatorsCheckReportsEachStepAndRefusesLiveKeys() {
        iyzicoCard(customer("Deneme Kartı"), "GOOD");
        Installation.Exit passed = Installation.run(abone.data(), "check-provider", "iyzico");
        admin.patch(IYZICO, "{test_mode: false%s}", CONFIRMED).expect(200);
        Installation.Exit live = Installation.run(abone.data(), "check-provider", "iyzico");
        admin.patch(IYZICO, "{test_mode: true%s}", CONFIRMED).expect(200);

        assertThat(passed.output())
                .contains(
                        "ok      charge of 100.00 TRY",
                        "ok      look-up of the refund",
                        "ok      report of today's transactions");
        assertThat(live.output()).contains("FAILED  keys", "real money").doesNotContain("charge");
        assertThat(List.of(passed.code(), live.code())).containsExactly(0, 1);
    }
}
