package dev.abone.subscription.features.usagecredit;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CreditPacksTest extends Business {
    @Test
    void aPackIsSoldUntilItIsArchived() {
        String customer = customer("Kredici");
        String purchases = "/v1/customers/" + customer + "/credit-purchases";
        String id = admin.create("/v1/credit-packs", "{name: 'Çok', credits: 100, price: '999999999999999.90'}");
        asCustomer(customer).post(purchases, "{credit_pack_id: '%s'}", id).spec(answer(201, "{credits: 100}"));

        admin.patch("/v1/credit-packs/" + id, "{price: 50, archived: true}").statusCode(200);

        asCustomer(customer).post(purchases, "{credit_pack_id: '%s'}", id).spec(refusal(422, "is archived"));
        assertThat(admin.column("/v1/credit-packs?archived=true", "id", "price", "currency"))
                .contains(id + " 50.00 TRY");
        assertThat(bed.database().auditOf(id)).hasSize(2).endsWith("""
                test:admin credit_pack.updated credit_pack {"version":1,"price":"999999999999999.90","archived":false} \
                {"version":2,"price":"50.00","archived":true}""");
    }
}
