package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Client;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** E8, its reverse, and a downgrade that overtakes a renewal which was issued ahead of time. */
public class Upgrader extends Story {
    private String basic;
    private String pro;
    private Subscriber up;
    private Subscriber down;
    private Subscriber thrifty;

    public Upgrader() {
        on("04-01", "three subscribe", () -> {
            basic = plan("Temel", "prices: {monthly: 299}, quota: 100, dunning_policy: 'standard'");
            pro = plan("Pro", "prices: {monthly: 649}, quota: 500, dunning_policy: 'standard'");
            up = withCard("Yükselten", basic);
            down = withCard("Düşüren", pro);
            thrifty = withCard("Tutumlu", pro);
            admin.post("/v1/customers/" + up.customer() + "/usage", "{quantity: 80}")
                    .expect(201);
        });
        on("04-16", "a customer upgrades, as the preview said; staff downgrade another", () -> {
            Client customer = abone.asCustomer(up.customer());
            String figures = "{mode: 'prorate', credit: '149.50', charge: '324.50', net: '175.00'}";
            customer.post(up.path() + "/plan-changes/preview", "{plan_id: '%s'}", pro)
                    .expect(200)
                    .has(figures);
            up.read().has("{plan_id: '%s'}", basic);
            invoice(customer.post(up.path() + "/plan-changes", "{plan_id: '%s'}", pro)
                            .expect(201)
                            .has(figures)
                            .text("invoice_id"))
                    .has("{kind: 'upgrade', total: '175.00'}");
            entitlements(up.customer()).has("{quota: 500, quota_remaining: 420}");
            down.act("plan-changes", "{plan_id: '%s', mode: 'prorate', reason: 'Küçüldü'}", basic)
                    .expect(201)
                    .has("{net: '-175.00', invoice_id: null}");
        });
        on("04-16", "the negative net is a credit note, and the history has one open row", () -> {
            assertThat(balanceOf(down.customer())).isEqualTo("175.00");
            admin.get("/v1/credit-notes?customer_id=" + down.customer()).has("{data: [{total: '175.00'}]}");
            admin.get(down.path() + "/terms").has("""
                    {data: [{effective_from: '2027-04-16', effective_to: null, reason: 'Küçüldü', actor: 'test:admin', plan: {quota: 100}},
                            {effective_from: '2027-04-01', effective_to: '2027-04-16', plan: {quota: 500}}]}""");
        });
        on("04-26", "the third downgrades after May's invoice has gone out", () -> {
            invoice(thrifty.invoice(1)).has("{issue_date: '2027-04-24', total: '649.00'}");
            abone.asCustomer(thrifty.customer())
                    .post(thrifty.path() + "/plan-changes", "{plan_id: '%s'}", basic)
                    .expect(201)
                    .has("{mode: 'period_end', effective_date: '2027-05-01'}");
            thrifty.read().has("{plan_id: '%s', scheduled_change: {plan_id: '%s'}}", pro, basic);
        });
        on("05-01", "the billing day applies it, and only the new invoice is charged", () -> {
            thrifty.read().has("{plan_id: '%s', scheduled_change: null}", basic);
            assertThat(thrifty.invoices().column("status", "total"))
                    .containsExactly("paid 299.00", "cancelled 649.00", "paid 649.00");
            assertThat(taken(down.invoice(1))).containsExactly("124.00");
        });
    }

    private Subscriber withCard(String name, String plan) {
        String customer = customer(name);
        card(customer, "tok_ok");
        return subscribe(customer, "plan_id: '%s'", plan);
    }
}
