package dev.abone.invoice.features.draft;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import dev.abone.contracts.system.Service;
import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DraftsTest extends BackOffice {

    @Test
    void aDraftIsEditedUntilItIsIssued() {
        String customer = customer("Taslakçı");
        String path = "/v1/invoices/"
                + made(draft(customer, THOUSAND + ", notes: 'Teşekkürler', internal_notes: 'gizli'")
                        .spec(answer(201, "{status: 'draft', number: null}")));
        post(
                        path + "/lines",
                        "{description: 'Kablo', unit_price: '12.50', quantity: '2.5', discount_percent: 10, taxable: false}")
                .spec(answer(200, "{discount: '3.13', total: '1228.12'}"));
        post(path + "/lines/1/remove").spec(answer(200, "{total: '28.12', lines: [{number: 1}]}"));
        patch(path, "{due_date: '2030-01-01'}").statusCode(200);
        asCustomer(customer).get(path).then().spec(refusal(404, "not_found"));
        asCustomer(customer).get("/v1/invoices").then().spec(answer(200, "{data: []}"));

        assertThat(atOnce(4, n -> bed.as("admin").post(path + "/issue")))
                .extracting(Response::statusCode)
                .containsOnly(200, 409)
                .containsOnlyOnce(200);

        asCustomer(customer)
                .get(path)
                .then()
                .spec(answer(
                        200, "{status: 'pending', due_date: '2030-01-01', notes: 'Teşekkürler', exchange_rate: '1'}"))
                .body(not(containsString("gizli")));
        patch(path, "{notes: 'x'}").spec(refusal(409, "invoice_issued"));
        bed.as("admin").delete(path).then().spec(refusal(409, "invoice_issued"));
    }

    @Test
    void aDuplicateIsADraftThatCanBeDeleted() {
        String original = issued(customer("Kopyacı"), "due_date: '2030-01-01', " + THOUSAND);
        String copy = made(post("/v1/invoices/" + original + "/duplicate")
                .spec(answer(201, "{status: 'draft', total: '1200.00', due_date: null}")));
        bed.neighbour(Service.SUBSCRIPTION).answer("/internal/bills/" + copy + "/orders", List.of());

        bed.as("admin").delete("/v1/invoices/" + copy).then().statusCode(204);

        get("/v1/invoices/" + copy).statusCode(404);
    }
}
