package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** It makes the records that it needs. Running late gives the pages the other tests' records to show too. */
@Order(Integer.MAX_VALUE - 1)
class ConsoleIT extends Business {
    @Test
    void theBrowserTestsPass() throws IOException {
        // They set up a second provider, and pay at the default one.
        admin.patch("/v1/providers/sandbox", "{is_default: true}").expect(200);

        npm("e2e", "--", "--grep-invert", "@planted");
    }

    @Test
    void aParkedEventIsReplayedAndADifferenceExplainedFromTheConsole() throws IOException, SQLException {
        useIyzico();
        // On a day of its own, so that iyzico's report lists nothing of other tests'.
        Shared.IYZICO.today = today().plusDays(1);
        advanceTo(Shared.IYZICO.today);
        Shared.IYZICO.sellElsewhere("432.10", "TRY");
        admin.patch("/v1/providers/iyzico", "{reconcile_from: '%s'}", today()).expect(200);
        admin.post("/v1/provider-readings").expect(200);
        settle();
        admin.patch("/v1/providers/iyzico", "{reconcile_from: null}").expect(200);

        Subscriber shop = cashSubscriber("Bekletilen");
        try (Connection database = abone.database("invoice")) {
            database.createStatement()
                    .execute("alter table allocation add constraint planted check (customer_id <> '" + shop.customer()
                            + "')");
            pay(shop.invoice(0), "cash");
            settle();
            database.createStatement().execute("alter table allocation drop constraint planted");
        }
        npm("e2e", "--", "--grep", "@planted");
        invoice(shop.invoice(0)).has("{status: 'paid'}");
    }

    @Test
    void theConsolesTypesAreThoseOfTheApi() throws IOException {
        npm("api", "--", "--check", admin.base());
    }

    @Test
    void theApiSaysWhatAnAnswerAlwaysHasAndWhatMayBeNull() {
        Answer document = abone.anonymous().get("/openapi");
        JsonNode subscription = document.json().at("/components/schemas/Subscription");
        assertThat(subscription.path("required").toString())
                .contains("\"total\"", "\"site_name\"")
                .doesNotContain("cost");
        assertThat(subscription.at("/properties/site_name/type").toString()).contains("null");
        assertThat(subscription.at("/properties/customer_name/type").toString()).doesNotContain("null");
        assertThat(document.json().at("/paths/~1v1~1customers/post/responses").has("201"))
                .isTrue();
        assertThat(document.json().at("/components/schemas/CustomerInputPatch").has("required"))
                .isFalse();

        List<String> answered = document.json().path("paths").findValues("responses").stream()
                .flatMap(responses -> responses.findValuesAsText("$ref").stream())
                .filter(reference -> reference.contains("/schemas/"))
                .toList();
        assertThat(answered)
                .hasSizeGreaterThan(100)
                .allSatisfy(reference -> assertThat(
                                document.json().at(reference.substring(1)).has("required"))
                        .as("%s names its required fields", reference)
                        .isTrue());
    }

    @Test
    void pagesNeedNoTokenAndCarryAStrictPolicy() {
        for (String path : List.of("/", "/subscriptions", "/portal/invoices/1")) {
            Answer page = abone.anonymous().get(path).expect(200);
            String nonce =
                    found("(?<=nonce=\")[\\w-]{20,}", page.body()).findFirst().orElseThrow();
            assertThat(page.header("Content-Security-Policy"))
                    .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'", nonce)
                    .doesNotContain("unsafe", "http");
            assertThat(abone.anonymous().get(path).body()).doesNotContain(nonce);
        }
    }

    @Test
    void assetsAreServedCompressedAndNothingElseIs() {
        String script = found("/assets/[\\w-]+\\.js", abone.anonymous().get("/").body())
                .findFirst()
                .orElseThrow();
        Answer plain = abone.anonymous().get(script).expect(200);
        Answer small = abone.anonymous().with("Accept-Encoding", "gzip").get(script);
        assertThat(plain.header("Content-Type")).startsWith("text/javascript");
        assertThat(small.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(small.bytes().length).isLessThan(plain.bytes().length / 2);

        abone.anonymous().get("/assets/missing.js").refused(404, "no_such_route");
        abone.anonymous().get("/application.properties").refused(404, "no_such_route");
        abone.anonymous().post("/subscriptions").refused(404, "no_such_route");
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
    }

    private void npm(String... script) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("npm", "run", "--silent"), Stream.of(script))
                                .toList())
                .directory(Installation.HOME.resolve("gateway/src/main/webui").toFile())
                .redirectErrorStream(true);
        command.environment().put("ABONE_URL", admin.base());
        command.environment()
                .put("ABONE_TOKEN", admin.headers().get("Authorization").substring("Bearer ".length()));
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        System.out.print(output);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
