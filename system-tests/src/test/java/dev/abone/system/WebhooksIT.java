package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpServer;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhooksIT extends Business {
    private static final String ENDPOINTS = "/v1/webhook-endpoints";

    private record Call(String path, HttpHeaders headers, String body) {
        void verifyWith(String secret) throws Exception {
            new Webhook(secret).verify(body, headers);
        }
    }

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> answers = new ConcurrentHashMap<>();
    private final HttpServer receiver =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    /** A path that has no answer is never answered. */
    WebhooksIT() throws IOException {
        receiver.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            Integer status = answers.get(path);
            calls.add(new Call(
                    path,
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            if (status != null) {
                exchange.sendResponseHeaders(status, -1);
                exchange.close();
            }
        });
        receiver.start();
        settle();
    }

    @AfterEach
    void removeTheEndpoints() {
        admin.all(ENDPOINTS)
                .forEach(endpoint ->
                        admin.delete(ENDPOINTS + "/" + endpoint.id()).expect(204));
        receiver.stop(0);
    }

    @Test
    void eventsAreSignedFilteredAndHeldUpByNoOtherEndpoint() throws Exception {
        answers.put("/good", 204);
        Answer silent = endpoint("/silent", "*");
        Answer good = endpoint("/good", "invoice.*");
        String renewed = admin.post(ENDPOINTS + "/" + good.id() + "/rotate-secret")
                .expect(201)
                .text("secret");

        cashSubscriber("Işık");
        await(good, "delivered 1", "delivered 1");

        assertThat(log(silent)).containsOnly("pending 0");
        assertThat(callsTo("/good"))
                .map(call -> Client.json(call.body()).path("type").asText())
                .containsExactlyInAnyOrder("invoice.created", "invoice.issued");
        callsTo("/good").get(0).verifyWith(good.text("secret"));
        callsTo("/good").get(0).verifyWith(renewed);
        assertThatThrownBy(() -> callsTo("/good").get(0).verifyWith(silent.text("secret")))
                .hasMessageContaining("signature");
        assertThat(admin.get(ENDPOINTS).body()
                        + admin.get("/v1/audit?record_id=" + good.id()).body())
                .doesNotContain("whsec_");
    }

    private Answer endpoint(String path, String filter) {
        return admin.post(
                        ENDPOINTS,
                        "{url: 'http://127.0.0.1:%d%s', events: ['%s']}",
                        receiver.getAddress().getPort(),
                        path,
                        filter)
                .expect(201);
    }

    private List<Call> callsTo(String path) {
        return calls.stream().filter(call -> call.path().equals(path)).toList();
    }

    private Answer deliveries(Answer endpoint) {
        return admin.get("/v1/webhook-deliveries?endpoint_id=" + endpoint.id());
    }

    private List<String> log(Answer endpoint) {
        return deliveries(endpoint).column("status", "attempts");
    }

    private void await(Answer endpoint, String... expected) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(40))
                .untilAsserted(() -> assertThat(log(endpoint)).containsExactly(expected));
    }
}
