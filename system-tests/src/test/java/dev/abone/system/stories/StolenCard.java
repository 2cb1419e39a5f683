package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** A hard decline ends the attempts on that card. */
public class StolenCard extends Story {
    private Subscriber shop;

    public StolenCard() {
        on("01-10", "subscribes", () -> shop = cardSubscriber("Doruk Nakliyat", "tok_stolen"));
        on("01-20", "was tried once, and gives a new card", () -> {
            assertThat(attempts(shop.invoice(0))).containsExactly("2027-01-10 failed 1000.00");
            admin.get("/v1/customers/" + shop.customer() + "/payment-methods")
                    .has("{data: [{chargeable: false, blocked_reason: 'stolen_card'}]}");
            card(shop.customer(), "tok_ok");
        });
        on("01-20", "the new card is tried at once", () -> {
            assertThat(attempts(shop.invoice(0)))
                    .containsExactly("2027-01-10 failed 1000.00", "2027-01-20 succeeded 1000.00");
            assertThat(shop.status()).isEqualTo("active");
        });
        on(
                "02-10",
                "and pays the next month too",
                () -> assertThat(attempts(shop.invoice(1))).containsExactly("2027-02-10 succeeded 1000.00"));
    }
}
