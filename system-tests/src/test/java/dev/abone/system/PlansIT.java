package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import org.junit.jupiter.api.Test;

class PlansIT extends Business {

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
