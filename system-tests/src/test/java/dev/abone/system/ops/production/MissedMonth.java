package dev.abone.system.ops.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import dev.abone.system.ops.Books;
import java.time.Duration;
import java.time.LocalDate;
import org.awaitility.Awaitility;

/** On the real clock: a subscription from each of the last 28 days, and a month of billing days that were never run. */
final class MissedMonth extends Business {
    /** No more, or the oldest could owe a second period. */
    private static final int SUBSCRIPTIONS = 28;

    private static final int DAYS = 31;

    private final IyzicoStandIn iyzico;

    MissedMonth(Installation abone, IyzicoStandIn iyzico) {
        super(abone);
        this.iyzico = iyzico;
    }

    void catchUp(DebianPostgres postgres) {
        admin.get("/v1/sandbox/clock").refused(404, "no_such_route");
        admin.patch(
                        "/v1/providers/iyzico",
                        "{active: true, credentials: {api_key: '%s', secret_key: '%s'}, requests_per_minute: 6000}",
                        IyzicoStandIn.API_KEY,
                        IyzicoStandIn.SECRET)
                .expect(200);
        LocalDate today = LocalDate.parse(admin.get("/v1/billing-runs").text("data.0.date"));
        for (int back = 0; back < SUBSCRIPTIONS; back++) {
            String customer = customer("Ayşe Yılmaz");
            String card = admin.post(
                            "/v1/customers/" + customer + "/payment-methods",
                            "{type: 'card', provider: 'iyzico', token: '%s'}",
                            iyzico.token(StandIn.Card.GOOD))
                    .expect(201)
                    .id();
            subscribe(
                    customer,
                    "payment_method_id: '%s', start_date: '%s', items: " + ALARM_ITEMS,
                    card,
                    today.minusDays(back));
        }
        // The first day's end is noted under its date, so it must have come before that date is changed.
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> admin.get("/v1/billing-runs/" + today).has("{status: 'completed'}"));
        postgres.ask("abone_dunning", "update billing_run set date = date - " + DAYS);
        Awaitility.await()
                .pollInterval(Duration.ofSeconds(2))
                .atMost(Duration.ofMinutes(4))
                .untilAsserted(() -> {
                    assertThat(admin.all("/v1/billing-runs"))
                            .extracting(run -> run.text("status"))
                            .hasSize(DAYS + 1)
                            .containsOnly("completed");
                    Books.areWhole(admin, SUBSCRIPTIONS);
                });
        assertThat(iyzico.taken).hasSize(SUBSCRIPTIONS);
        System.out.println(postgres.ask("postgres", "select version()"));
    }
}
