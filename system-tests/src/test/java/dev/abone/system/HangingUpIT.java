package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A locked table holds a request at the stage at which its client is to leave. The gateway's own tests have every stage. */
class HangingUpIT extends Business {
    private static final int MORE_THAN_THE_POOL = 300;

    private final Map<String, Long> linesBefore = List.of("gateway", "subscription-service").stream()
            .collect(Collectors.toMap(
                    name -> name, name -> abone.log(name).lines().count()));
    private final ConditionFactory eventually = Awaitility.await().atMost(Duration.ofMinutes(1));
    private final List<Socket> clients = new ArrayList<>();

    @AfterEach
    void nothingIsLoggedOrLeftOpen() throws SQLException {
        for (String service : List.of("gateway", "subscription")) {
            try (Connection database = abone.database(service)) {
                eventually.untilAsserted(() -> assertThat(count(
                                database,
                                "pg_stat_activity where usename = current_user and state = 'idle in transaction'"))
                        .isZero());
            }
        }
        linesBefore.forEach((name, before) -> assertThat(abone.log(name).lines().skip(before))
                .noneMatch(
                        line -> line.matches(".*\"level\":\"(WARN|ERROR)\".*") && !line.contains("org.apache.kafka")));
    }

    @Test
    void clientsThatLeaveWhileTheirKeyIsLookedUpHoldNobodyUp() throws IOException, SQLException {
        String key = admin.post("/v1/api-keys", "{name: 'Telefon'}").text("key");
        try (Connection database = locked("gateway", "api_key", "access exclusive")) {
            for (int i = 0; i < MORE_THAN_THE_POOL; i++) {
                send("GET /v1/plans", "Authorization: Bearer " + key, "", 0);
            }
            awaitWaiter(database, "api_key");
            hangUp();
        }
        abone.anonymous().withToken(key).get("/v1/plans").expect(200);
    }

    @Test
    void halfABodyDoesNothingAndHoldsNobodyUp() throws IOException {
        String wholeJson = "{\"name\": \"Yarım kalan\"}" + " ".repeat(20_000);
        for (int i = 0; i < MORE_THAN_THE_POOL; i++) {
            send("POST /v1/customers", asAdmin(), wholeJson, 1);
            send("POST /v1/auth/login", "Accept: */*", wholeJson, 1);
        }
        customer("Bekletilmeyen");
        abone.anonymous()
                .post("/v1/auth/login", "{email: 'kimse@example.com', password: 'yanlış parola'}")
                .expect(401);
        hangUp();
        assertThat(admin.get("/v1/customers?search=yarim+kalan").expect(200).rows())
                .isEmpty();
    }

    @Test
    void aRequestThatHasReachedItsServiceIsCarriedOut() throws IOException, SQLException {
        String body = Client.json("{name: 'Beklemeyen'}").toString();
        try (Connection database = locked("subscription", "customer", "share")) {
            send("POST /v1/customers", asAdmin() + "\r\nIdempotency-Key: beklemeyen", body, 0);
            awaitWaiter(database, "customer");
            hangUp();
        }
        eventually.untilAsserted(() ->
                assertThat(admin.get("/v1/customers?search=beklemeyen").rows()).hasSize(1));
        assertThat(admin.with("Idempotency-Key", "beklemeyen")
                        .sendText("POST", "/v1/customers", body)
                        .expect(201)
                        .header("Idempotent-Replayed"))
                .isEqualTo("true");
    }

    private String asAdmin() {
        return "Authorization: " + admin.headers().get("Authorization");
    }

    private void send(String methodAndPath, String headers, String body, int bytesWithheld) throws IOException {
        URI gateway = URI.create(admin.base());
        Socket client = new Socket(gateway.getHost(), gateway.getPort());
        clients.add(client);
        String length = "Content-Length: " + (body.getBytes(UTF_8).length + bytesWithheld);
        client.getOutputStream()
                .write(String.join("\r\n", methodAndPath + " HTTP/1.1", "Host: abone", headers, length, "", body)
                        .getBytes(UTF_8));
    }

    /** Every other one with a reset. */
    private void hangUp() throws IOException {
        for (int i = 0; i < clients.size(); i++) {
            clients.get(i).setSoLinger(i % 2 == 0, 0);
            clients.get(i).close();
        }
    }

    /** Until the connection is closed. */
    private Connection locked(String service, String table, String mode) throws SQLException {
        Connection database = abone.database(service);
        database.setAutoCommit(false);
        database.createStatement().execute("lock table " + table + " in " + mode + " mode");
        return database;
    }

    private void awaitWaiter(Connection database, String table) {
        eventually.untilAsserted(
                () -> assertThat(count(database, "pg_locks where not granted and relation = '" + table + "'::regclass"))
                        .isPositive());
    }

    private static int count(Connection database, String rows) throws SQLException {
        try (ResultSet result = database.createStatement().executeQuery("select count(*) from " + rows)) {
            result.next();
            return result.getInt(1);
        }
    }
}
