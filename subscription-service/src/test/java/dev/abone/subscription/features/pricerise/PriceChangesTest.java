package dev.abone.subscription.features.pricerise;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Waiting.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PriceChangesTest extends Business {
    @Test
    void aRiseReachesThoseThatItsFilterFinds() {
        String customer = customer("Zamlı");
        String raised = pathOf(subscribeForCash(customer));
        String spared = pathOf(subscribeForCash(customer("Zamsız")));

        JsonNode made = Api.bodyOf(admin.post(
                        "/v1/price-changes",
                        "{percent: '12.50', effective_from: '%s', filter: {customer_id: '%s'}}",
                        bed.today().plusDays(1),
                        customer)
                .spec(answer(
                        201,
                        "{percent: '12.50', completed: true, subscriptions: 1, filter: {customer_id: '%s'}}",
                        customer)));

        String id = made.required("id").asText();
        assertThat(admin.read("/v1/price-changes/" + id)).isEqualTo(made);
        assertThat(admin.read("/v1/price-changes").at("/data/0")).isEqualTo(made);
        assertThat(admin.column(raised + "/periods", "total")).startsWith("1000.00", "1125.00");
        assertThat(admin.column(spared + "/periods", "total")).containsOnly("1000.00");
        assertThat(bed.database().auditOf(id)).hasSize(2).endsWith("""
                test:admin price_change.progressed price_change {"version":1,"completed":false,"subscriptions":0} \
                {"version":2,"completed":true,"subscriptions":1}""");
    }

    @Test
    void beyondABatchItGoesOnInTheBackground() {
        String sheet = IntStream.range(0, 501)
                .mapToObj(n -> "Zamlı Site," + n + ",2028-06-01,10,NAKIT\n")
                .collect(joining("", "ABONE UNVANI,HESAP NO,BAGLANTI TARIHI,TL,TAKIP TIPI\n", ""));
        admin.request()
                .contentType("text/csv")
                .body(sheet.getBytes(UTF_8))
                .post("/v1/imports?skip_bad_rows=true")
                .then()
                .statusCode(201);
        String customer = admin.column("/v1/customers?search=zamli+site", "id").get(0);

        JsonNode made =
                Api.bodyOf(admin.post("/v1/price-changes", "{percent: 10, filter: {customer_id: '%s'}}", customer)
                        .spec(answer(201, "{completed: false, subscriptions: 500}")));

        eventually(() -> admin.get("/v1/price-changes/" + made.required("id").asText())
                .spec(answer(200, "{completed: true, subscriptions: 501, version: 3}")));
    }
}
