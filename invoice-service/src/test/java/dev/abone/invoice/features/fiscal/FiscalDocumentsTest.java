package dev.abone.invoice.features.fiscal;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FiscalDocumentsTest extends BackOffice {

    @Test
    void aNumberIsUsedOnceHoweverItIsTyped() {
        String first = issued(customer("Belgeli"), THOUSAND);
        String second = issued(customer("Belgeli"), THOUSAND);
        document(first, "bir 2027000000001")
                .spec(answer(200, "{fiscal_document: {number: 'BIR2027000000001', date: '%s'}}", today()));
        document(first, "BİR2027000000001").statusCode(200);
        document(first, "BIR2027000000002").spec(refusal(409, "already"));
        document(second, "BIR2027000000001").spec(refusal(409, "fiscal_number_taken"));

        post("/v1/invoices/" + first + "/cancel").spec(refusal(409, "credit note"));
        post("/v1/invoices/" + first + "/fiscal-document/correct", "{type: 'e_arsiv', number: 'BIR2027000000003'}")
                .statusCode(200);
        document(second, "BIR2027000000001").statusCode(200);
    }

    @Test
    void aDraftTakesNone() {
        document(made(draft(customer("Taslak"), "lines: []")), "BIR2027000000004")
                .spec(refusal(409, "draft"));
    }

    private ValidatableResponse document(String invoice, String number) {
        return post("/v1/invoices/" + invoice + "/fiscal-document", "{type: 'e_arsiv', number: '%s'}", number);
    }
}
