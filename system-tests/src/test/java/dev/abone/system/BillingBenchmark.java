package dev.abone.system;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Times billing days on a stack of its own. It is not part of {@code ./mvnw verify}; docs/performance.md has the command.
 * It checks that the work was done, and never how fast.
 */
class BillingBenchmark extends Business {
    private static final int SUBSCRIPTIONS = Integer.getInteger("subscriptions", 10_000);
    private static final int DAYS = Integer.getInteger("days", 2);
    private static final int CLIENTS = 16;
    private static final LocalDate FIRST_DUE = LocalDate.of(2027, 2, 1);

    BillingBenchmark() {
        super(Installation.start(
                Installation.newFolder("benchmark"),
                Map.of(),
                "--sandbox",
                "--date",
                FIRST_DUE.minusDays(1).toString()));
    }

    @AfterEach
    void stop() {
        abone.stop();
    }

    @Test
    void billingDays() {
        long start = System.nanoTime();
        IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.runAsync(() -> signUp(client), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        settle();
        report("signed up through the gateway, three requests each", start);
        for (int month = 0; month < DAYS; month++) {
            advanceTo(FIRST_DUE.plusMonths(month).minusDays(1));
            time(FIRST_DUE.plusMonths(month));
        }
        admin.get("/v1/system/backlog").has("{pending: 0, parked: 0}");
    }

    private void signUp(int client) {
        for (int n = client; n < SUBSCRIPTIONS; n += CLIENTS) {
            String customer = customer("Müşteri " + n);
            subscribe(
                    customer,
                    "type: 'recurring_card', payment_method_id: '%s', start_date: '%s', items: " + ALARM_ITEMS,
                    card(customer, "tok_ok"),
                    FIRST_DUE);
        }
    }

    private void time(LocalDate day) {
        long start = System.nanoTime();
        CompletableFuture<Void> settled = CompletableFuture.runAsync(() -> advanceTo(day));
        org.awaitility.Awaitility.await()
                .pollInterval(Duration.ofMillis(250))
                .atMost(Duration.ofMinutes(30))
                .until(() -> admin.get("/v1/billing-runs/" + day)
                                .json()
                                .path("invoiced")
                                .asInt()
                        == SUBSCRIPTIONS);
        report(day + ": every invoice issued and its event read from Kafka", start);
        settled.join();
        report(day + ": every card charged and everything settled", start);
        admin.get("/v1/billing-runs/" + day).has("{status: 'completed', charged: %d, failed: 0}", SUBSCRIPTIONS);
    }

    private static void report(String what, long startNanos) {
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%,d subscriptions, %s: %.1f s, %,.0f a second%n",
                SUBSCRIPTIONS,
                what,
                seconds,
                SUBSCRIPTIONS / seconds);
    }
}
