package dev.abone.subscription.features.customer;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CustomersTest extends Business {
    @Test
    void pagesCoverTheSitesOnceNewestFirst() {
        String customer = customer("Çok Şubeli");
        List<String> sites = new ArrayList<>();
        for (int n = 0; n < 7; n++) {
            sites.add(0, site(customer, "Şube " + n, "S" + n));
        }

        assertThat(admin.allIds("/v1/customers/" + customer + "/sites?limit=3")).isEqualTo(sites);
    }

    @Test
    void aPatchHonoursIfMatch() {
        String path = "/v1/customers/" + admin.create("/v1/customers", "{name: 'Eski', phone: '1', city: 'Ankara'}");
        Api editor = admin.with("If-Match", admin.get(path).extract().header("ETag"));

        editor.patch(path, "{name: 'Yeni', phone: null}")
                .spec(answer(200, "{name: 'Yeni', phone: null, city: 'Ankara', version: 2}"));
        editor.patch(path, "{name: 'Daha yeni'}").spec(refusal(412, "version 2"));
    }

    @Test
    void turkishTaxNumbersAreChecked() {
        admin.post("/v1/customers", "{name: 'A', tax_number: '1234567891'}").spec(refusal(422, "tax_number is no VKN"));
        admin.post("/v1/customers", "{name: 'A', tax_number: 1234567890}").spec(refusal(422, "must be a string"));
        admin.post("/v1/customers", "{name: 'A', tax_number: '0000000019'}")
                .spec(answer(201, "{tax_number: '0000000019'}"));
        admin.post("/v1/customers", "{name: 'A', country: 'DE', tax_number: 'DE1'}")
                .statusCode(201);
    }
}
