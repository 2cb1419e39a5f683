package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import dev.abone.system.harness.OwnStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** The launcher as a user meets it. These tests start stacks of their own. */
@OwnStack
class LauncherIT {
    private static final String HOOKS_ALLOWED = "ABONE_WEBHOOKS_ALLOWED_HOSTS";

    @Test
    void aRealInstallationKeepsItsDataAndCatchesUpMissedDays() throws SQLException {
        Path data = Installation.newFolder("live");
        String subscription;
        LocalDate today;
        List<String> drawnFirst;
        try (Installation abone = Installation.start(Launcher.YIELDING, data, Map.of(HOOKS_ALLOWED, "127.0.0.1"))) {
            Client admin = abone.anonymous()
                    .withToken(Installation.run(data, "token", "admin").output());
            drawnFirst = firstRandomValues(admin);
            admin.get("/v1/sandbox/clock").refused(404, "no_such_route");
            new Client(abone.endpoint("dunning-service"), admin.headers())
                    .get("/v1/sandbox/clock")
                    .expect(404);
            assertThat(admin.get("/openapi").body()).doesNotContain("/v1/sandbox");
            String customer = admin.post("/v1/customers", "{name: 'Gerçek'}").id();
            admin.post(
                            "/v1/customers/" + customer + "/payment-methods",
                            "{type: 'card', provider: 'sandbox', token: 'tok_ok'}")
                    .refused(422, "provider");
            Answer made = admin.post(
                            "/v1/subscriptions",
                            "{customer_id: '%s', items: [{description: 'A', unit_price: 10}]}",
                            customer)
                    .expect(201);
            subscription = made.id();
            today = LocalDate.parse(made.text("start_date"));
            assertThat(Installation.run(data, "up").output()).hasLineCount(1).contains("another Abone is running");
            survivesADeath(abone, admin);
            try (Connection dunning = abone.database("dunning")) {
                dunning.createStatement().execute("update billing_run set date = date - 4");
            }
            List<ProcessHandle> processes = Stream.of("postgres", "kafka", "gateway", "invoice-service")
                    .map(abone::process)
                    .toList();
            assertThat(abone.stop()).isZero();
            assertThat(processes).noneMatch(ProcessHandle::isAlive);
        }
        assertThat(Installation.run(data, "up", "--sandbox", "--port", String.valueOf(freePort()))
                        .output())
                .hasLineCount(1)
                .contains("holds real billing");
        try (Installation abone = Installation.start(
                Launcher.YIELDING,
                data,
                Map.of("ABONE_GATEWAY_ANONYMOUS_REQUESTS_PER_SECOND", "1", HOOKS_ALLOWED, "127.0.0.1"))) {
            Client admin = abone.as("admin");
            assertThat(firstRandomValues(admin)).doesNotContainAnyElementsOf(drawnFirst);
            assertThat(Stream.generate(
                                    () -> abone.anonymous().get("/v1/customers").status())
                            .limit(30))
                    .containsOnly(401, 429);
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> assertThat(admin.get("/v1/billing-runs").column("date", "status"))
                                    .contains(
                                            today + " completed",
                                            today.minusDays(1) + " completed",
                                            today.minusDays(2) + " completed",
                                            today.minusDays(3) + " completed"));
            admin.get("/v1/invoices?subscription_id=" + subscription).has("{data: [{total: '10.00'}]}");
        }
    }

    /** A native executable would repeat these at each start, had its build seeded their sources. An id begins with the time. */
    private static List<String> firstRandomValues(Client admin) {
        Answer key = admin.post("/v1/api-keys", "{name: 'İlk'}").expect(201);
        Answer endpoint = admin.post("/v1/webhook-endpoints", "{url: '%s/hook', active: false}", admin.base())
                .expect(201);
        Answer customer = admin.post("/v1/customers", "{name: 'İlk'}").expect(201);
        assertThat(Instant.parse(customer.text("created_at"))).isCloseTo(Instant.now(), within(1, ChronoUnit.MINUTES));
        return Stream.concat(
                        Stream.of(key.text("key"), endpoint.text("secret")),
                        Stream.of(key, endpoint, customer).map(made -> made.id().replaceFirst(".*-", "")))
                .toList();
    }

    private static void survivesADeath(Installation abone, Client admin) {
        ProcessHandle invoices = abone.process("invoice-service");
        invoices.destroyForcibly();
        invoices.onExit().join();
        assertThat(admin.get("/v1/invoices").refused(503, "invoice service").header("Retry-After"))
                .isNotNull();
        admin.get("/health").expect(503).has("{services: {invoice: 'DOWN', payment: 'UP'}}");
        admin.post("/v1/customers", "{name: 'Arada'}").expect(201);
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> admin.get("/v1/invoices").expect(200));
    }

    @Test
    void whatIsWrongIsSaidInOneLine() throws IOException {
        Path data = Installation.newFolder("refused");
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Installation.Exit exit = Installation.run(data, "up", "--port", String.valueOf(busy.getLocalPort()));
            assertThat(exit.code()).isEqualTo(1);
            assertThat(exit.output()).hasLineCount(1).contains("port " + busy.getLocalPort() + " is not free");
        }
    }

    private static int freePort() {
        try {
            return Installation.freePort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
