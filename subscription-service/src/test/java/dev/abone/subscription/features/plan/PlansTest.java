package dev.abone.subscription.features.plan;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlansTest extends Business {
    private final String code = UUID.randomUUID().toString();

    /** No other test has a plan in euros. */
    @Test
    void aCustomerSeesTheirCountrysPlansBesideTheirOwn() {
        List<String> plans = List.of(euroPlan("S", 0), euroPlan("M", 20), euroPlan("L", 50), euroPlan("Alt", 5));
        String french = plan("FR", "country: 'FR', currency: 'EUR', prices: {monthly: 9}");
        admin.post("/v1/plans/" + plans.get(3) + "/archive").statusCode(200);
        String customer = customerIn("DE", "EUR");
        Api client = asCustomer(customer);
        String order = "{customer_id: '" + customer + "', plan_id: '%s'%s}";

        client.post("/v1/subscriptions", order, french, "").spec(refusal(422, "country"));
        client.post("/v1/subscriptions", order, plans.get(3), "").spec(refusal(409, "plan_archived"));
        client.post("/v1/subscriptions", order, plans.get(1), ", trial_days: 99")
                .spec(refusal(403, "trial_days"));
        client.post("/v1/subscriptions", order, plans.get(1), ", cycle: 'annual'")
                .spec(refusal(422, "cycle"));
        String path = pathOf(client.create("/v1/subscriptions", order, plans.get(1), ""));

        admin.patch("/v1/plans/" + plans.get(1), "{prices: {monthly: 25}, limits: {users: 1}}")
                .statusCode(200);
        client.get(path).spec(answer(200, "{total: '20.00'}"));
        assertThat(client.read(path).requiredAt("/plan/limits").toString()).isEqualTo("{}");
        assertThat(client.column("/v1/plans?currency=EUR", "name", "relation"))
                .containsExactly("L upgrade", "M current", "S downgrade");
        client.post(path + "/plan-changes", "{plan_id: '%s', mode: 'none'}", plans.get(2))
                .spec(refusal(403, "mode"));
        admin.post(path + "/plan-changes", "{plan_id: '%s'}", plan("Lira", "prices: {monthly: 1}"))
                .spec(refusal(422, "another currency"));
    }

    @Test
    void aCustomerGetsOneTrial() {
        String customer = customer("Denemeci");
        String plan = plan("Deneme", "prices: {monthly: 10}, trial_days: 7, dunning_policy: 'prepaid'");
        String order = "{customer_id: '" + customer + "', plan_id: '" + plan + "'}";
        Api client = asCustomer(customer);

        JsonNode first = Api.bodyOf(client.post("/v1/subscriptions", order).spec(answer(201, "{status: 'trialing'}")));
        client.post(pathOf(first.required("id").asText()) + "/cancel").statusCode(200);
        client.post("/v1/subscriptions", order).spec(answer(201, "{status: 'incomplete', access: 'none'}"));
    }

    @Test
    void aPlanIsReadAsItWasMade() {
        JsonNode made = Api.bodyOf(admin.post("/v1/plans", """
                {code: '%s', name: 'Tam', description: 'Her şey', country: 'KW', currency: 'KWD', prices: {monthly: '999999999999999.999', '30_days': 1},
                 trial_days: 3, dunning_policy: 'prepaid', grace_days: 0, limits: {users: -1}, features: ['ışık'], quota: 5}""", code)
                .spec(answer(201, "{prices: {monthly: '999999999999999.999', '30_days': '1.000'}}")));
        String path = "/v1/plans/" + made.required("id").asText();

        assertThat(admin.read(path)).isEqualTo(made);
        assertThat(Api.bodyOf(admin.patch(path, "{name: 'Tam'}")))
                .as("an edit that changes nothing")
                .isEqualTo(made);
    }

    @Test
    void anEditIsAuditedWithWhatItChanged() {
        String id = plan("Eski", "prices: {monthly: 10}, grace_days: 2, limits: {users: 3}");

        admin.patch("/v1/plans/" + id, "{prices: {monthly: '12.50'}, grace_days: null}")
                .statusCode(200);

        admin.get("/v1/plans/" + id)
                .spec(answer(200, "{version: 2, prices: {monthly: '12.50'}, grace_days: null, limits: {users: 3}}"));
        assertThat(bed.database().auditOf(id)).hasSize(2).endsWith("""
                test:admin plan.updated plan {"version":1,"prices":{"monthly":"10.00"},"grace_days":2} \
                {"version":2,"prices":{"monthly":"12.50"},"grace_days":null}""");
    }

    @Test
    void aTakenCodeOrAnUnknownPolicyStoresNothing() {
        String body = "{code: '" + code + "', name: 'Tek', prices: {monthly: 1}%s}";
        admin.post("/v1/plans", body, ", dunning_policy: 'gentle'").spec(refusal(422, "dunning_policy"));
        admin.post("/v1/plans", body, "").statusCode(201);
        String other = plan("Öteki", "prices: {monthly: 1}");

        admin.post("/v1/plans", body, "").spec(refusal(409, "code_taken"));
        admin.patch("/v1/plans/" + other, "{code: '%s'}", code).spec(refusal(409, "code_taken"));
        admin.patch("/v1/plans/" + code, "{name: 'Yok'}").spec(refusal(404, "no plan " + code));
        assertThat(bed.database().auditOf(other)).hasSize(1);
    }

    private String euroPlan(String name, int price) {
        return plan(name, "country: 'DE', currency: 'EUR', prices: {monthly: " + price + "}");
    }
}
