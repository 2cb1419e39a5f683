package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Pictures;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PlansIT extends Business {
    private String euroPlan(String name, int price) {
        return plan(name, "country: 'DE', currency: 'EUR', prices: {monthly: " + price + "}");
    }

    @Test
    void aCustomerSeesTheirCountrysPlansBesideTheirOwn() {
        List<String> plans = List.of(euroPlan("S", 0), euroPlan("M", 20), euroPlan("L", 50), euroPlan("Alt", 5));
        String french = plan("FR", "country: 'FR', currency: 'EUR', prices: {monthly: 9}");
        admin.post("/v1/plans/" + plans.get(3) + "/archive").expect(200);
        String customer = customerIn("DE", "EUR");
        Client client = abone.asCustomer(customer);
        String order = "{customer_id: '" + customer + "', plan_id: '%s'%s}";
        client.post("/v1/subscriptions", order, french, "").refused(422, "country");
        client.post("/v1/subscriptions", order, plans.get(3), "").refused(409, "plan_archived");
        client.post("/v1/subscriptions", order, plans.get(1), ", trial_days: 99")
                .refused(403, "trial_days");
        client.post("/v1/subscriptions", order, plans.get(1), ", cycle: 'annual'")
                .refused(422, "cycle");
        String path = "/v1/subscriptions/"
                + client.post("/v1/subscriptions", order, plans.get(1), "")
                        .expect(201)
                        .id();
        admin.patch("/v1/plans/" + plans.get(1), "{prices: {monthly: 25}, limits: {users: 1}}")
                .expect(200);
        client.get(path).has("{total: '20.00', plan: {limits: {}}}");
        assertThat(client.get("/v1/plans?currency=EUR").column("name", "relation"))
                .containsExactly("L upgrade", "M current", "S downgrade");
        client.post(path + "/plan-changes", "{plan_id: '%s', mode: 'none'}", plans.get(2))
                .refused(403, "mode");
        admin.post(path + "/plan-changes", "{plan_id: '%s'}", plan("Lira", "prices: {monthly: 1}"))
                .refused(422, "another currency");
    }

    @Test
    void aCustomerSeesTheirCountrysBankAccount() {
        String account = "{country: '%s', bank_name: 'Bank', account_holder: 'Abone', iban: '%s', qr_code: '%s'}";
        String png = Pictures.png(40, 40);
        admin.post("/v1/bank-accounts", account, "DE", "DE89370400440532013000", png)
                .expect(201);
        admin.post("/v1/bank-accounts", account, "TR", "TR330006100519786457841326", png)
                .expect(201);
        admin.post("/v1/bank-accounts", account, "TR", "TR330006100519786457841326", "data:image/png;base64,PHN2Zz4=")
                .refused(422, "qr_code");
        abone.asCustomer(customerIn("DE", "EUR"))
                .get("/v1/bank-accounts")
                .has("{data: [{iban: 'DE89370400440532013000', qr_code: '%s'}]}", png);
    }

    @Test
    void aCustomerGetsOneTrial() {
        String customer = customer("Denemeci");
        String order = "{customer_id: '" + customer + "', plan_id: '"
                + plan("Deneme", "prices: {monthly: 10}, trial_days: 7, dunning_policy: 'prepaid'") + "'}";
        Client client = abone.asCustomer(customer);
        client.post("/v1/subscriptions/"
                        + client.post("/v1/subscriptions", order)
                                .has("{status: 'trialing'}")
                                .id() + "/cancel")
                .expect(200);
        client.post("/v1/subscriptions", order).has("{status: 'incomplete', access: 'none'}");
    }

    @Test
    void aPrepaidUpgradeBeginsWhenItIsPaid() {
        String big = plan("Büyük", "prices: {monthly: 649}, dunning_policy: 'prepaid', quota: 50, grace_days: 0");
        Subscriber shop = subscribe(
                customer("Peşinci"),
                "plan_id: '%s'",
                plan("Küçük", "prices: {monthly: 299}, dunning_policy: 'prepaid', quota: 10"));
        pay(shop.invoice(0), "cash");
        advanceTo(today().plusDays(1));
        admin.post("/v1/customers/" + shop.customer() + "/usage", "{quantity: 4}")
                .expect(201);
        String offer = abone.asCustomer(shop.customer())
                .post(shop.path() + "/plan-changes", "{plan_id: '%s'}", big)
                .has("{mode: 'restart', net: '649.00'}")
                .text("invoice_id");
        advanceTo(today().plusDays(2));
        entitlements(shop.customer()).has("{status: 'active', quota_remaining: 6}");
        pay(offer, "cash");
        settle();
        entitlements(shop.customer()).has("{quota_remaining: 50, current_period: {start: '%s'}}", today());
    }

    @Test
    void aPlansOwnGraceCounts() {
        Subscriber shop = subscribe(
                customer("Toleranssız"),
                "plan_id: '%s'",
                plan("Sıkı", "prices: {monthly: 10}, trial_days: 1, dunning_policy: 'prepaid', grace_days: 0"));
        advanceTo(today().plusDays(2));
        assertThat(shop.status()).isEqualTo("suspended");
    }

    @Test
    void cancellingCanCreditTheUnusedDays() {
        Subscriber shop = subscribe(
                customer("İadeli"), "cycle: '30_days', vat_rate: 20, items: [{description: 'A', unit_price: 300}]");
        pay(shop.invoice(0), "cash");
        shop.act("cancel", "{credit_unused: true}").expect(200);
        settle();
        assertThat(balanceOf(shop.customer())).isEqualTo("348.00");
    }

    @Test
    void aCustomerAsksAndStaffDecide() {
        Subscriber shop = cashSubscriber("Ricacı");
        Client client = abone.asCustomer(shop.customer());
        Function<String, String> ask = fields -> "/v1/change-requests/"
                + client.post("/v1/change-requests", "{subscription_id: '" + shop.id() + "', " + fields + "}")
                        .expect(201)
                        .id();
        client.post(shop.path() + "/extend", "{days: 5, reason: 'x'}").refused(403, "approval_required");
        String camera = ask.apply("action: 'add_on', description: 'Kamera', quantity: 2");
        admin.post(camera + "/approve").refused(422, "unit_price");
        assertThat(atOnce(4, n -> admin.post(camera + "/approve", "{unit_price: 50}")))
                .extracting(Answer::status)
                .containsOnlyOnce(200);
        client.get(shop.path() + "/add-ons").has("{data: [{amount: '100.00'}]}");
        String month = ask.apply("action: 'extension', days: 30");
        admin.post(month + "/reject").refused(422, "reason");
        admin.post(month + "/reject", "{reason: 'Çok uzun'}").expect(200);
        client.get(month).has("{status: 'rejected', decision_reason: 'Çok uzun'}");
        long before = Long.parseLong(shop.read().text("days_left"));
        admin.post(ask.apply("action: 'extension', days: 3, reason: 'Kesinti'") + "/approve")
                .expect(200);
        shop.read().has("{days_left: %d}", before + 3);
        admin.get(shop.path() + "/extensions").has("{data: [{days: 3, reason: 'Kesinti'}]}");
        try {
            admin.patch("/v1/settings/self-service", "{pause: 'request'}").expect(200);
            client.post(shop.path() + "/pause", "{reason: 'x'}").refused(403, "approval_required");
        } finally {
            admin.patch("/v1/settings/self-service", "{pause: 'direct'}").expect(200);
        }
    }
}
