package dev.abone.system.stories;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** E6 and E7. */
public class BranchAddOn extends Story {
    private static final String BRANCH = "{description: 'Şube', unit_price: '100.00', limit: 'branches'}";

    private Subscriber shop;
    private String addOn;

    public BranchAddOn() {
        on("03-01", "subscribes", () -> {
            String customer = customer("Şubeli");
            shop = subscribe(
                    customer,
                    "plan_id: '%s', payment_method_id: '%s'",
                    plan("Zincir", "prices: {monthly: 500}, limits: {branches: 2, users: -1}"),
                    card(customer, "tok_ok"));
        });
        on("03-17", "adds a branch, which raises the limit", () -> {
            shop.act("add-ons/preview", BRANCH).expect(200).has("{charge: '48.39'}");
            addOn = shop.act("add-ons", BRANCH)
                    .expect(201)
                    .has("{charge: '48.39', status: 'active'}")
                    .id();
            admin.delete(shop.path() + "/add-ons/"
                            + shop.act("add-ons", "{description: 'Yanlışlık', unit_price: 9}")
                                    .id())
                    .expect(204);
            entitlements(shop.customer()).has("{limits: {branches: 3, users: -1}}");
            shop.read().has("{subtotal: '600.00', pending_lines: [{amount: '48.39'}]}");
        });
        on("04-20", "April's invoice had it twice; ends it", () -> {
            invoice(shop.invoice(1))
                    .has(
                            "{total: '648.39', lines: [{amount: '500.00'}, {amount: '100.00'}, {amount: '48.39', period: {start: '2027-03-17', end: '2027-03-31'}}]}");
            admin.delete(shop.path() + "/add-ons/" + addOn).refused(409, "add_on_billed");
            shop.act("add-ons/" + addOn + "/end", "{effective_to: '2027-04-20'}")
                    .expect(200);
            entitlements(shop.customer()).has("{limits: {branches: 3}}");
        });
        on("05-01", "May's invoice gives the rest back", () -> {
            invoice(shop.invoice(2))
                    .has("{status: 'paid', total: '466.67', lines: [{amount: '500.00'}, {amount: '-33.33'}]}");
            entitlements(shop.customer()).has("{limits: {branches: 2}}");
        });
    }
}
