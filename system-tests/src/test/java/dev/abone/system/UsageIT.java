package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import java.util.List;
import org.junit.jupiter.api.Test;

class UsageIT extends Business {
    private final Client product = abone.as("app");

    private String customerWithQuota(int quota) {
        return subscribe(customer("Kotalı"), "plan_id: '%s'", plan("Kota", "prices: {monthly: 0}, quota: " + quota))
                .customer();
    }

    private Answer use(String customer, String body) {
        return product.post("/v1/customers/" + customer + "/usage", body);
    }

    @Test
    void racingUsesNeverOverdraw() {
        String customer = customerWithQuota(10);
        admin.post("/v1/customers/" + customer + "/credits", "{quantity: 6, reason: 'Hediye'}")
                .expect(201);
        List<Answer> answers = atOnce(20, n -> use(customer, "{quantity: 3}"));
        assertThat(answers)
                .filteredOn(answer -> answer.status() == 201)
                .extracting(answer -> answer.line("from_quota", "from_credits"))
                .containsExactlyInAnyOrder("3 0", "3 0", "3 0", "1 2", "0 3");
        answers.stream()
                .filter(answer -> answer.status() != 201)
                .forEach(answer -> answer.refused(409, "quota_exhausted"));
        entitlements(customer).has("{quota_remaining: 0, credits: 1}");
    }

    @Test
    void aUseCountsOnceAndIsGivenBackOnce() {
        String customer = customerWithQuota(2);
        admin.post("/v1/customers/" + customer + "/credits", "{quantity: 5, reason: 'Hediye'}")
                .expect(201);
        List<Answer> answers = atOnce(
                5, n -> use(customer, "{quantity: 3, reference: 'job-1'}").expect(201));
        assertThat(answers).extracting(Answer::id).containsOnly(answers.get(0).id());
        use(customer, "{quantity: 1, reference: 'job-1'}").refused(422, "reference_reused");
        atOnce(
                3,
                n -> product.post("/v1/customers/" + customer + "/usage/"
                                + answers.get(0).id() + "/return")
                        .expect(200)
                        .has("{quota_remaining: 2, credits: 5}"));
        assertThat(product.get("/v1/customers/" + customer + "/credits").column("reason", "quantity", "balance_after"))
                .containsExactly("usage_returned 1 5", "usage -1 4", "adjustment 5 5");
    }

    @Test
    void anUnlimitedQuotaNeverTouchesCredits() {
        use(customerWithQuota(-1), "{quantity: 1000000}").expect(201).has("{from_credits: 0, quota_remaining: -1}");
    }

    @Test
    void aPackIsGrantedOnceWhenItsInvoiceIsPaid() {
        String customer = customerWithQuota(0);
        String pack = admin.post("/v1/credit-packs", "{name: '100 kredi', credits: 100, price: 50}")
                .expect(201)
                .id();
        String invoice = abone.asCustomer(customer)
                .post("/v1/customers/" + customer + "/credit-purchases", "{credit_pack_id: '%s'}", pack)
                .expect(201)
                .text("invoice_id");
        pay(invoice, "cash", "20.00");
        settle();
        use(customer, "{quantity: 1}").refused(409, "quota_exhausted");
        pay(invoice, "cash");
        pay(invoice, "cash", "5.00");
        settle();
        entitlements(customer).has("{credits: 100}");
    }
}
