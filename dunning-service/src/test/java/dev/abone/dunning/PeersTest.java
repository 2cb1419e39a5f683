package dev.abone.dunning;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.reconcile.CouponReturn;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.peer.Peers;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.values.problem.Problem;
import io.opentelemetry.api.trace.Span;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clients of other services. They need a running Quarkus, so they are tested here and not in their library. */
@QuarkusTest
class PeersTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final UUID ID = UUID.fromString("01900000-0000-7000-8000-000000000001");

    public interface Searching {
        @GET
        @Path("/search")
        Uni<Boolean> search(@QueryParam("text") String text, @QueryParam("service") Service service);
    }

    DunningBed bed;

    @Inject
    Vertx vertx;

    private final BlockingQueue<HttpServerRequest> requests = new LinkedBlockingQueue<>();
    private volatile Consumer<HttpServerResponse> reply = response -> {};
    private volatile String lastBody;
    private HttpServer server;

    @BeforeEach
    void listen() throws Exception {
        server = done(vertx.createHttpServer()
                .requestHandler(request -> request.body().onSuccess(body -> {
                    lastBody = body.toString();
                    requests.add(request);
                    reply.accept(request.response());
                }))
                .listen(0, "127.0.0.1"));
    }

    @AfterEach
    void close() throws Exception {
        done(server.close());
    }

    @Test
    void aCallShowsTheTokenAndSpeaksAbonesJson() {
        reply = response -> response.putHeader("Content-Type", "text/plain").end("true");

        assertThat(answerOf(invoices().returnCoupon(new CouponReturn(ID, ID, Caller.SYSTEM))))
                .isTrue();

        HttpServerRequest sent = requests.remove();
        assertThat(sent.method() + " " + sent.uri()).isEqualTo("POST /internal/findings/coupon-returns");
        assertThat(sent.getHeader("Abone-Internal-Token")).isEqualTo("secret");
        assertThat(sent.getHeader("Content-Type")).isEqualTo("application/json");
        assertThat(sent.getHeader("Accept")).isNull();
        assertThat(lastBody).contains("\"customer_id\":\"" + ID + "\"");
    }

    @Test
    void listsGoAndComeWithTheirElementsTypes() {
        answer(200, "[\"" + ID + "\"]");

        assertThat(answerOf(peers("PT15S")
                        .client(Service.INVOICE, SubscriptionClient.class)
                        .offersAmong(List.of(ID))))
                .containsExactly(ID);
        assertThat(lastBody).isEqualTo("[\"" + ID + "\"]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ayşe+fatura@example.com", "a b&c=d#e", "{id}", "100%", "%41"})
    void aParameterArrivesAsItWasGiven(String text) {
        answer(200, "true");
        Searching client = peers("PT15S").client(Service.INVOICE, Searching.class);

        answerOf(client.search(text, Service.PAYMENT));
        answerOf(client.search(null, null));

        HttpServerRequest sent = requests.remove();
        assertThat(sent.getParam("text")).isEqualTo(text);
        assertThat(sent.getParam("service")).isEqualTo("payment");
        assertThat(requests.remove().uri()).isEqualTo("/search");
    }

    @ParameterizedTest
    @ValueSource(ints = {404, 409, 422})
    void aRefusalIsPassedOn(int status) {
        answer(status, "{\"code\": \"too_late\", \"detail\": \"Süresi geçti.\"}");

        assertThat(problemOf(invoices().balance(ID)))
                .extracting(Problem::status, Problem::code, Problem::detail)
                .containsExactly(status, "too_late", "Süresi geçti.");
    }

    @Test
    void aRefusalKeepsItsFields() {
        answer(
                422,
                "{\"code\": \"coupon_spent\", \"errors\": [{\"field\": \"coupon_code\", \"message\": \"is used up\"}]}");

        Problem problem = problemOf(invoices().mailParts());

        assertThat(problem.code()).isEqualTo("coupon_spent");
        assertThat(problem.errors()).containsExactly(new Problem.FieldError("coupon_code", "is used up"));
    }

    @Test
    void onlyNotFoundCountsAsNoRecord() {
        answer(404, "{\"code\": \"not_found\", \"detail\": \"None.\"}");
        assertThat(answerOf(Peers.ifFound(invoices().balance(ID)))).isEmpty();

        answer(500, "{}");
        assertNotAnswering(Peers.ifFound(invoices().balance(ID)));
    }

    @ParameterizedTest
    @ValueSource(ints = {204, 302, 307, 400, 401, 500, 503})
    void anyOtherStatusIsAServiceThatIsNotAnswering(int status) {
        reply = response -> response.setStatusCode(status)
                .putHeader("Location", "/elsewhere")
                .end();

        assertNotAnswering(invoices().mailParts());
        assertThat(requests).hasSize(1);
    }

    @Test
    void soIsSilenceAHangUpAndAClosedPort() throws Exception {
        assertNotAnswering(
                peers("PT0.2S").client(Service.INVOICE, InvoiceClient.class).mailParts());

        InvoiceClient client = invoices();
        reply = HttpServerResponse::reset;
        assertNotAnswering(client.mailParts());

        done(server.close());
        assertNotAnswering(client.mailParts());
    }

    @Test
    void anAnswerThatCannotBeReadIsNoPassingFault() {
        answer(200, "{\"company\": []}");

        Throwable failure = catchThrowable(() -> answerOf(invoices().mailParts()));

        assertThat(failure).hasMessageContaining("Cannot read a MailParts");
        assertThat(TransientFaults.isPassing(failure)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 500})
    void aCallCarriesItsRequestsIdAndEndsOnItsContext(int status) throws Exception {
        answer(status, "{\"company\": \"Örnek\"}");
        Context own = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        CompletableFuture<Context> endedOn = new CompletableFuture<>();
        InvoiceClient client = invoices();

        own.runOnContext(ignored -> {
            new TraceContext("request-7", Span.getInvalid()).begin();
            client.mailParts()
                    .subscribe()
                    .with(
                            parts -> endedOn.complete(Vertx.currentContext()),
                            failure -> endedOn.complete(Vertx.currentContext()));
        });

        assertThat(endedOn.get(PATIENCE.toSeconds(), SECONDS)).isSameAs(own);
        assertThat(requests.remove().getHeader("X-Request-Id")).isEqualTo("request-7");
    }

    @Test
    void aCallerThatStopsWaitingDoesNotHangUp() throws Exception {
        InvoiceClient client = invoices();
        Cancellable waiting = client.mailParts().subscribe().with(parts -> {}, failure -> {});
        HttpServerResponse unanswered =
                requests.poll(PATIENCE.toSeconds(), SECONDS).response();

        waiting.cancel();

        await().during(Duration.ofMillis(500)).until(() -> !unanswered.closed());
    }

    @Test
    void theClientsAreNoRoutesOfTheService() {
        Map<String, Object> paths =
                bed.anonymous().get("/q/openapi?format=json").path("paths");

        assertThat(paths).containsKey("/internal/backlog").doesNotContainKey("/internal/forecasts");
    }

    private void answer(int status, String json) {
        reply = response -> response.setStatusCode(status)
                .putHeader("Content-Type", status == 200 ? "application/json" : "application/problem+json")
                .end(json);
    }

    private InvoiceClient invoices() {
        return peers("PT15S").client(Service.INVOICE, InvoiceClient.class);
    }

    private Peers peers(String timeout) {
        return new Peers(
                vertx,
                new SmallRyeConfigBuilder()
                        .withMapping(Settings.class)
                        .withDefaultValues(Map.of(
                                "abone.service",
                                "dunning",
                                "abone.internal-token",
                                "secret",
                                "abone.peer-timeout",
                                timeout,
                                "abone.peers.invoice",
                                "http://127.0.0.1:" + server.actualPort()))
                        .build()
                        .getConfigMapping(Settings.class));
    }

    private static void assertNotAnswering(Uni<?> call) {
        assertThat(problemOf(call))
                .extracting(Problem::status, Problem::detail)
                .containsExactly(503, "The invoice service is not answering. Try again.");
    }

    private static Problem problemOf(Uni<?> call) {
        return catchThrowableOfType(Problem.class, () -> answerOf(call));
    }

    private static <T> T answerOf(Uni<T> call) {
        return call.await().atMost(PATIENCE);
    }

    private static <T> T done(Future<T> future) throws Exception {
        return future.toCompletionStage().toCompletableFuture().get(PATIENCE.toSeconds(), SECONDS);
    }
}
