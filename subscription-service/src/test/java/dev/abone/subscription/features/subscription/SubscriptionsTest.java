package dev.abone.subscription.features.subscription;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubscriptionsTest extends Business {
    @Test
    void aSiteHasOneLiveSubscriptionEvenWhenRequestsRace() {
        String customer = customer("Tek Abonelik");
        String body = "{customer_id: '" + customer + "', site_id: '" + site(customer, "Merkez", "1") + "', items: "
                + ALARM_ITEMS + "}";

        List<Response> answers =
                atOnce(8, n -> admin.post("/v1/subscriptions", body).extract().response());

        List<Response> made =
                answers.stream().filter(one -> one.statusCode() == 201).toList();
        assertThat(made).hasSize(1);
        answers.stream()
                .filter(one -> one.statusCode() != 201)
                .forEach(one -> one.then().spec(refusal(409, "site_has_subscription")));
        admin.post(pathOf(made.get(0).path("id")) + "/cancel").statusCode(200);
        admin.post("/v1/subscriptions", body).statusCode(201);
        assertThat(bed.periodsDue(customer)).hasSize(2);
    }

    @Test
    void searchIgnoresCaseAndTurkishLetters() {
        String customer = customer("IŞIKÇIOĞLU Güvenlik");
        String shop = subscribe(
                customer,
                "site_id: '%s', managed_by: 'Ekip 7', type: 'manual_bank', items: %s",
                site(customer, "Üsküdar İskele", "00%_981"),
                ALARM_ITEMS);

        for (String search : List.of(
                "isikcioglu",
                "ışıkçıoğlu",
                "İSİKCİ",
                "uskudar iskele",
                "isikci ISKELE",
                "00%_981",
                "Is\u0327\u0131kc\u0327")) {
            assertThat(found(search)).as(search).containsExactly(shop);
        }
        for (String search : List.of("isikcioglu kadikoy", "isik%oglu", "isikci_glu", "isikci％", "' or 1=1 --", "\\")) {
            assertThat(found(search)).as(search).isEmpty();
        }
        admin.get("/v1/subscriptions?managed_by=Ekip+7&type=manual_bank&status=active")
                .spec(answer(200, "{data: [{customer_name: 'IŞIKÇIOĞLU Güvenlik', site_name: 'Üsküdar İskele'}]}"));
        admin.get("/v1/subscriptions?managed_by=Ekip+7&status=paused").spec(answer(200, "{data: []}"));
        assertThat(admin.column("/v1/customers?search=guvenlik+isikci", "id")).containsExactly(customer);
    }

    @Test
    void pagesCoverTheScheduleOnce() {
        String periods = pathOf(subscribeForCash(customer("Sayfalı"))) + "/periods";

        assertThat(admin.allIds(periods + "?limit=5")).hasSizeGreaterThan(5).isEqualTo(admin.column(periods, "id"));
    }

    private List<String> found(String search) {
        return admin.column("/v1/subscriptions?search=" + URLEncoder.encode(search, UTF_8), "id");
    }
}
