package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Pictures;
import dev.abone.system.harness.Subscriber;
import org.junit.jupiter.api.Test;

class PlansIT extends Business {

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
}
