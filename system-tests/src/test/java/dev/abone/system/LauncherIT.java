package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The launcher as a user meets it. These tests start stacks of their own. */
@Order(Installation.BEFORE_THE_SHARED_ONE)
class LauncherIT {
    @Test
    void aRealInstallationKeepsItsDataAndCatchesUpMissedDays() throws SQLException {
        Path data = Installation.newFolder("live");
        String subscription;
        LocalDate today;
        try (Installation abone = Installation.start(data, Map.of())) {
            Client admin = abone.anonymous()
                    .withToken(Installation.run(data, "token", "admin").output());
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
        try (Installation abone =
                Installation.start(data, Map.of("ABONE_GATEWAY_ANONYMOUS_REQUESTS_PER_SECOND", "1"))) {
            Client admin = abone.as("admin");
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
    void theDemoIsABusinessWithAHistory() {
        try (Installation abone =
                Installation.start(Installation.newFolder("demo"), Map.of(), "--demo", "--date", "2027-03-15")) {
            Client admin = abone.as("admin");
            admin.get("/v1/sandbox/clock").has("{date: '2027-03-15'}");
            admin.get("/v1/system/backlog").has("{pending: 0, parked: 0}");
            admin.get("/v1/system/reconciliation").has("{discrepancies: []}");
            for (String documents : List.of("/v1/invoices?limit=200", "/v1/credit-notes?limit=200")) {
                assertThat(admin.all(documents))
                        .as(documents)
                        .anyMatch(row -> row.json().path("lines").findValue("source") != null);
            }
            assertThat(admin.all("/v1/subscriptions"))
                    .hasSizeGreaterThan(190)
                    .extracting(row -> row.text("status"))
                    .contains(
                            "active",
                            "past_due",
                            "paused",
                            "cancelled",
                            "expired",
                            "trialing",
                            "suspended",
                            "incomplete");
            for (String queue : List.of(
                    "receipts?status=submitted",
                    "change-requests?status=pending",
                    "disputes?status=open",
                    "compliance/overdue-invoices",
                    "compliance/overdue-invoices?due_soon=true",
                    "bank-lines?status=suggested",
                    "bank-lines?status=unmatched",
                    "payments?needs_review=true",
                    "refunds?needs_review=true")) {
                assertThat(admin.get("/v1/" + queue).rows()).as(queue).isNotEmpty();
            }
            abone.anonymous()
                    .post("/v1/auth/login", "{email: 'accountant@example.com', password: 'abone-demo'}")
                    .expect(200);
            assertThat(admin.all("/v1/invoices"))
                    .extracting(row -> row.text("status"))
                    .contains("paid", "overdue", "written_off");
        }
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
