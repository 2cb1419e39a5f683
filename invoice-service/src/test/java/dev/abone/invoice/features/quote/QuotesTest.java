package dev.abone.invoice.features.quote;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuotesTest extends BackOffice {

    private String customer;
    private String path;

    @BeforeEach
    void draftAQuote() {
        customer = customer("Teklif Alan");
        path = "/v1/quotes/"
                + made(post(
                        "/v1/quotes",
                        "{customer_id: '%s', subject: 'Kamera sistemi', internal_notes: 'gizli', %s}",
                        customer,
                        THOUSAND));
    }

    @Test
    void aQuoteIsSignedAndInvoicedOnce() {
        assertThat(text(get(path), "number")).matches("QUO-2027\\d\\d-\\d{4}");
        asCustomer(customer).get(path).then().spec(refusal(404, "not_found"));
        patch(path, "{introduction: 'Merhaba'}").spec(answer(200, "{introduction: 'Merhaba', total: '1200.00'}"));
        post(path + "/send").spec(answer(200, "{status: 'sent'}"));
        asCustomer(customer)
                .get(path)
                .then()
                .spec(answer(200, "{status: 'viewed'}"))
                .body(not(containsString("gizli")));
        post(path + "/convert").spec(refusal(409, "viewed"));
        asCustomer(customer)
                .body(json("{signature: 'Ayşe Işık'}"))
                .post(path + "/accept")
                .then()
                .spec(answer(200, "{status: 'accepted', acceptance: {signature: 'Ayşe Işık', by: 'test:customer'}}"));

        assertThat(atOnce(4, n -> bed.as("admin").body(json("{issue: true}")).post(path + "/convert")))
                .extracting(Response::statusCode)
                .containsOnly(201, 409)
                .containsOnlyOnce(201);

        invoice(text(get(path).spec(answer(200, "{status: 'invoiced'}")), "invoice_id"))
                .spec(answer(200, "{status: 'pending', total: '1200.00'}"));
        post(path + "/duplicate").spec(answer(201, "{status: 'draft', acceptance: null}"));
    }

    @Test
    void aQuoteExpiresAfterItsLastDay() {
        patch(path, "{valid_until: '%s'}", today()).statusCode(200);
        post(path + "/send").statusCode(200);

        passDays(1);

        eventually(() -> get(path).spec(answer(200, "{status: 'expired'}")));
        asCustomer(customer).post(path + "/decline").then().spec(refusal(409, "expired"));
    }

    @Test
    void aQuoteWhoseDraftInvoiceIsDeletedIsAcceptedAgain() {
        post(path + "/accept", "{signature: 'Ayşe'}").spec(refusal(409, "A quote that is draft cannot be accepted."));
        post(path + "/send").statusCode(200);
        post(path + "/send").spec(refusal(409, "A quote that is sent cannot be sent."));
        post(path + "/accept", "{signature: 'Ayşe'}").statusCode(200);
        String draft = made(post(path + "/convert"));
        post(path + "/accept", "{signature: 'Ali'}").spec(refusal(409, "A quote that is invoiced cannot be accepted."));

        bed.as("admin").delete("/v1/invoices/" + draft).then().statusCode(204);

        get(path).spec(answer(200, "{status: 'accepted', invoice_id: null, acceptance: {signature: 'Ayşe'}}"));
        post(path + "/decline").spec(refusal(409, "A quote that is accepted cannot be declined."));
        post(path + "/convert").statusCode(201);
    }
}
