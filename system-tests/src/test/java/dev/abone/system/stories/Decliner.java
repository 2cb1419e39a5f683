package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;

/** E4: a card that always declines. */
public class Decliner extends Story {
    private Subscriber shop;

    public Decliner() {
        on("02-01", "subscribes", () -> {
            String customer = customer("Poyraz Market");
            shop = subscribe(
                    customer,
                    "type: 'recurring_card', payment_method_id: '%s', billing_day: 5, items: " + ALARM_ITEMS,
                    card(customer, "tok_declined"));
        });
        on("02-05", "the first attempt fails", () -> {
            assertThat(shop.status()).isEqualTo("active");
            assertThat(shop.firstPeriods(1)).containsExactly("2027-02-01 failed 4140.00");
        });
        on("02-06", "is past due", () -> {
            shop.read().has("{status: 'past_due', access: 'limited'}");
            invoice(shop.invoice(0)).has("{status: 'overdue'}");
        });
        on("03-07", "has had four attempts, and is not paused yet", () -> {
            assertThat(attempts(shop.invoice(0)))
                    .containsExactly(
                            "2027-02-05 failed 4140.00",
                            "2027-02-06 failed 4140.00",
                            "2027-02-08 failed 4140.00",
                            "2027-02-12 failed 4140.00");
            assertThat(taken(shop.invoice(0))).isEmpty();
            assertThat(shop.status()).isEqualTo("past_due");
        });
        on("03-08", "is paused, and a partner sees it", () -> {
            shop.read().has("{status: 'paused', access: 'read_only', pause: {by_dunning: true}}");
            assertThat(new Topics(abone).typesOf(shop.customer(), "abone.subscription"))
                    .containsOnlyOnce("subscription.past_due", "subscription.paused");
            abone.asCustomer(shop.customer()).post(shop.path() + "/resume").refused(409, "payment_required");
        });
        on("04-02", "April is skipped; February alone is paid", () -> {
            assertThat(shop.firstPeriods(3))
                    .containsExactly(
                            "2027-02-01 failed 4140.00", "2027-03-01 failed 4140.00", "2027-04-01 skipped 4140.00");
            pay(shop.invoice(0), "bank_transfer");
        });
        on("04-02", "stays paused while March is overdue, and gives a new card", () -> {
            assertThat(shop.status()).isEqualTo("paused");
            card(shop.customer(), "tok_ok");
        });
        on("04-02", "the new card pays March, which ends the pause and bills April", () -> {
            assertThat(shop.status()).isEqualTo("active");
            assertThat(shop.firstPeriods(3))
                    .containsExactly(
                            "2027-02-01 paid 4140.00", "2027-03-01 paid 4140.00", "2027-04-01 pending 4140.00");
            invoice(shop.invoice(2)).has("{issue_date: '2027-04-02', due_date: '2027-04-05'}");
        });
    }
}
