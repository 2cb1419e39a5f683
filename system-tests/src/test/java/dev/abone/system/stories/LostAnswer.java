package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;

/** The provider takes the money every month, and every month its answer is lost. E3's dates. */
public class LostAnswer extends Story {
    private Subscriber shop;

    public LostAnswer() {
        on("01-31", "subscribes", () -> shop = cardSubscriber("Lodos Optik", "tok_timeout"));
        on("04-01", "was charged once a month", () -> {
            assertThat(shop.firstPeriods(4))
                    .containsExactly(
                            "2027-01-31 paid 1000.00",
                            "2027-02-28 paid 1000.00",
                            "2027-03-31 paid 1000.00",
                            "2027-04-30 pending 1000.00");
            for (int month = 0; month < 3; month++) {
                assertThat(taken(shop.invoice(month))).containsExactly("1000.00");
                assertThat(attempts(shop.invoice(month)))
                        .singleElement()
                        .asString()
                        .contains("succeeded");
            }
        });
    }
}
