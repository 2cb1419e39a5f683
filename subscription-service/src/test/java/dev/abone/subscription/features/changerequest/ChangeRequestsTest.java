package dev.abone.subscription.features.changerequest;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.ChangeRequestData;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangeRequestsTest extends Business {
    private static final String REQUESTS = "/v1/change-requests/";
    private static final String SETTINGS = "/v1/settings/self-service";

    private String customer;
    private Api client;
    private String subscription;

    @BeforeEach
    void haveACustomer() {
        customer = customer("Ricacı");
        client = asCustomer(customer);
    }

    @Test
    void anApprovedAddOnIsAddedOnce() {
        subscription = subscribeForCash(customer);
        String camera = REQUESTS + ask("action: 'add_on', description: 'Kamera', quantity: 2");

        admin.post(camera + "/approve").spec(refusal(422, "unit_price"));
        assertThat(atOnce(
                        4,
                        n -> admin.post(camera + "/approve", "{unit_price: 50}")
                                .extract()
                                .response()))
                .extracting(Response::statusCode)
                .containsExactlyInAnyOrder(200, 409, 409, 409);
        client.get(pathOf(subscription) + "/add-ons").spec(answer(200, "{data: [{amount: '100.00'}]}"));
    }

    @Test
    void aCustomerAsksForDaysAndStaffDecide() {
        subscription = subscribeForCash(customer);
        String path = pathOf(subscription);
        client.post(path + "/extend", "{days: 5, reason: 'x'}").spec(refusal(403, "approval_required"));

        String month = REQUESTS + ask("action: 'extension', days: 30");
        admin.post(month + "/reject").spec(refusal(422, "reason"));
        admin.post(month + "/reject", "{reason: 'Çok uzun'}").statusCode(200);
        client.get(month).spec(answer(200, "{status: 'rejected', decision_reason: 'Çok uzun'}"));

        long before = admin.read(path).required("days_left").asLong();
        admin.post(REQUESTS + ask("action: 'extension', days: 3, reason: 'Kesinti'") + "/approve")
                .statusCode(200);
        admin.get(path).spec(answer(200, "{days_left: %d}", before + 3));
        admin.get(path + "/extensions").spec(answer(200, "{data: [{days: 3, reason: 'Kesinti'}]}"));
    }

    @Test
    void onlyItsCustomerWithdrawsARequest() {
        String plan = plan("İki döngü", "prices: {monthly: 10, '30_days': 10}");
        subscription = subscribe(customer, "plan_id: '%s', cycle: 'monthly'", plan);
        String id = ask("action: 'plan_change', cycle: '30_days', plan_id: '" + plan + "'");

        asCustomer(customer("Yabancı")).post(REQUESTS + id + "/withdraw").spec(refusal(404, "no change request " + id));
        client.post(REQUESTS + id + "/withdraw")
                .spec(answer(200, "{status: 'withdrawn', cycle: '30_days', plan_id: '%s'}", plan));

        assertThat(bed.database().auditOf(id)).hasSize(2).last().asString().startsWith("""
                test:customer change_request.withdrawn change_request {"version":1,"status":"pending","decided_at":null} \
                {"version":2,"status":"withdrawn","decided_at":""");
        eventually(() -> assertThat(bed.topics().published(ChangeRequestData.DECIDED))
                .filteredOn(request -> request.id().toString().equals(id))
                .extracting(ChangeRequestData::status)
                .containsExactly("withdrawn"));
    }

    @Test
    void erasingACustomerDeletesTheirRequestsAndNoOthers() {
        String other = customer("Kalan");
        String kept = admin.create(
                "/v1/change-requests", "{subscription_id: '%s', action: 'cancel'}", subscribeForCash(other));
        subscription =
                subscribe(customer, "start_date: '%s', items: %s", bed.today().plusDays(60), ALARM_ITEMS);
        String erased = ask("action: 'pause', reason: 'Hastayım', resume_date: '"
                + bed.today().plusDays(90) + "'");
        admin.post(pathOf(subscription) + "/cancel").statusCode(200);
        bed.untie(customer);

        bed.internally()
                .body(Json.write(Caller.SYSTEM))
                .post("/internal/customers/" + customer + "/erase")
                .then()
                .statusCode(200);

        admin.get(REQUESTS + erased).spec(refusal(404, "not_found"));
        admin.get(REQUESTS + kept).statusCode(200);
    }

    @Test
    void theSettingsSayWhatMustBeAskedFor() {
        String path = pathOf(subscribeForCash(customer));
        JsonNode before = admin.read(SETTINGS);
        long version = before.required("version").asLong();
        try {
            admin.patch(SETTINGS, "{pause: 'request'}").spec(answer(200, "{pause: 'request', cancel: 'direct'}"));
            client.post(path + "/pause", "{reason: 'x'}").spec(refusal(403, "approval_required"));
            assertThat(bed.database().auditOf(before.required("id").asText()))
                    .endsWith("""
                    test:admin settings.updated self_service {"version":%d,"pause":"direct"} {"version":%d,"pause":"request"}""".formatted(version, version + 1));
        } finally {
            admin.patch(SETTINGS, "{pause: 'direct'}").statusCode(200);
        }
    }

    private String ask(String fields) {
        return client.create("/v1/change-requests", "{subscription_id: '%s', %s}", subscription, fields);
    }
}
