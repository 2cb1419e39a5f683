package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Client;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.util.List;

/** E5: two customers take a 15-day trial. One pays early, and one only after being suspended. */
public class PrepaidTrial extends Story {
    private Subscriber early;
    private Subscriber late;

    public PrepaidTrial() {
        on("01-01", "the product signs both up", () -> {
            String plan = plan(
                    "Başlangıç",
                    "prices: {'30_days': 299}, trial_days: 15, dunning_policy: 'prepaid', quota: 100, limits: {users: 3}, features: ['reports']");
            early = signUp(plan, "Erken Ödeyen");
            late = signUp(plan, "Geç Ödeyen");
            late.read().has("{status: 'trialing', trial_end: '2027-01-15', days_left: 15, cycle: '30_days'}");
            admin.post("/v1/customers/" + early.customer() + "/usage", "{quantity: 100}")
                    .expect(201);
        });
        on(
                "01-12",
                "there is no invoice yet",
                () -> assertThat(late.invoices().rows()).isEmpty());
        on("01-14", "the invoice went out three days ahead, with a notice; one pays", () -> {
            late.invoices()
                    .has(
                            "{data: [{kind: 'trial_conversion', issue_date: '2027-01-13', due_date: '2027-01-16', total: '299.00'}]}");
            assertThat(new Topics(abone).typesOf(late.customer(), "abone.subscription"))
                    .containsOnlyOnce("subscription.trial_ending");
            pay(early.invoice(0), "bank_transfer");
        });
        on("01-16", "paying early has lost no day, and the new period has a full quota", () -> {
            early.read()
                    .has("{status: 'active', current_period: {start: '2027-01-16', end: '2027-02-14'}, days_left: 30}");
            entitlements(early.customer())
                    .has("{access: 'full', quota_remaining: 100, limits: {users: 3}, features: ['reports']}");
            early.act("cancel", "{at_period_end: true}").expect(200);
            assertThat(late.status()).isEqualTo("active");
        });
        on(
                "01-17",
                "the other is past due",
                () -> entitlements(late.customer()).has("{status: 'past_due', access: 'limited'}"));
        on("01-18", "and still in grace", () -> assertThat(late.status()).isEqualTo("past_due"));
        on("01-19", "and then suspended", () -> {
            entitlements(late.customer())
                    .has("{status: 'suspended', access: 'none', quota_remaining: 0, features: []}");
            admin.post("/v1/customers/" + late.customer() + "/usage", "{quantity: 1}")
                    .refused(409, "no_access");
            late.act("resume", "{}").refused(409, "renewal_required");
        });
        on(
                "01-25",
                "pays the invoice that renew names",
                () -> pay(late.act("renew", "{}").expect(200).text("renewal_invoice_id"), "bank_transfer"));
        on("01-25", "and is charged no day without access", () -> {
            late.read().has("{status: 'active', current_period: {start: '2027-01-25', end: '2027-02-23'}}");
            late.invoices().has("{data: [{period: {start: '2027-01-16', end: '2027-02-14'}}]}");
            admin.patch(late.path(), "{auto_renew: false}").has("{ends_on: '2027-02-23'}");
        });
        on("02-24", "one has been cancelled and one has expired, with no further invoice", () -> {
            assertThat(List.of(early.status(), late.status())).containsExactly("cancelled", "expired");
            assertThat(List.of(early, late))
                    .allSatisfy(shop -> assertThat(shop.invoices().rows()).hasSize(1));
        });
    }

    private Subscriber signUp(String plan, String name) {
        Client product = abone.as("app");
        String customer =
                product.post("/v1/customers", "{name: '%s'}", name).expect(201).id();
        return new Subscriber(
                admin,
                customer,
                product.post("/v1/subscriptions", "{customer_id: '%s', plan_id: '%s'}", customer, plan)
                        .expect(201)
                        .id());
    }
}
