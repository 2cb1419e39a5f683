package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** A price change reaches every period that is not invoiced yet, and no other. */
public class PriceRise extends Story {
    private Subscriber shop;

    public PriceRise() {
        on("01-10", "subscribes", () -> shop = cardSubscriber("Çınar Eczanesi", "tok_ok"));
        on("02-10", "April is billed early, then the price rises", () -> {
            shop.act("periods/2027-04-10/bill", "{}").expect(200);
            admin.patch(shop.path(), "{items: [{description: 'Alarm', unit_price: '1250.50'}]}")
                    .expect(200)
                    .has("{total: '1250.50'}");
        });
        on("04-01", "March and May have the new price", () -> {
            assertThat(shop.firstPeriods(5))
                    .containsExactly(
                            "2027-01-10 paid 1000.00",
                            "2027-02-10 paid 1000.00",
                            "2027-03-10 paid 1250.50",
                            "2027-04-10 pending 1000.00",
                            "2027-05-10 pending 1250.50");
            admin.get("/v1/audit?action=subscription.updated&record_id=" + shop.id())
                    .has(
                            "{data: [{actor: 'test:admin', old_values: {subtotal: '1000.00'}, new_values: {subtotal: '1250.50'}}]}");
        });
    }
}
