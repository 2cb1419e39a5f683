package dev.abone.subscription.features.usage;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UsageTest extends Business {
    private final Api product = new Api(() -> bed.as("app"));

    @Test
    void racingUsesNeverOverdraw() {
        String customer = customerWithQuota(10);
        admin.post(customer + "/credits", "{quantity: 6, reason: 'Hediye'}").statusCode(201);

        List<Response> answers = atOnce(
                20,
                n -> product.post(customer + "/usage", "{quantity: 3}")
                        .extract()
                        .response());

        assertThat(answers)
                .filteredOn(one -> one.statusCode() == 201)
                .map(one -> Api.bodyOf(one.then()))
                .map(use -> use.required("from_quota") + " " + use.required("from_credits"))
                .containsExactlyInAnyOrder("3 0", "3 0", "3 0", "1 2", "0 3");
        answers.stream()
                .filter(one -> one.statusCode() != 201)
                .forEach(one -> one.then().spec(refusal(409, "quota_exhausted")));
        admin.get(customer + "/entitlements").spec(answer(200, "{quota_remaining: 0, credits: 1}"));
    }

    @Test
    void aUseCountsOnceAndIsGivenBackOnce() {
        String customer = customerWithQuota(2);
        admin.post(customer + "/credits", "{quantity: 5, reason: 'Hediye'}").statusCode(201);

        List<String> ids = atOnce(
                        5,
                        n -> product.post(customer + "/usage", "{quantity: 3, reference: 'job-1'}")
                                .statusCode(201)
                                .extract()
                                .response())
                .stream()
                .map(one -> Api.bodyOf(one.then()).required("id").asText())
                .toList();
        assertThat(ids).containsOnly(ids.get(0));
        product.post(customer + "/usage", "{quantity: 1, reference: 'job-1'}").spec(refusal(422, "reference_reused"));

        atOnce(
                        3,
                        n -> product.post(customer + "/usage/" + ids.get(0) + "/return")
                                .extract()
                                .response())
                .forEach(one -> one.then().spec(answer(200, "{quota_remaining: 2, credits: 5}")));
        assertThat(product.column(customer + "/credits", "reason", "quantity", "balance_after"))
                .containsExactly("usage_returned 1 5", "usage -1 4", "adjustment 5 5");
    }

    @Test
    void anUnlimitedQuotaNeverTouchesCredits() {
        product.post(customerWithQuota(-1) + "/usage", "{quantity: 1000000}")
                .spec(answer(201, "{from_credits: 0, quota_remaining: -1}"));
    }

    /** Gives the customer's path. */
    private String customerWithQuota(int quota) {
        String customer = customer("Kotalı");
        subscribe(customer, "plan_id: '%s'", plan("Kota", "prices: {monthly: 0}, quota: " + quota));
        return "/v1/customers/" + customer;
    }
}
