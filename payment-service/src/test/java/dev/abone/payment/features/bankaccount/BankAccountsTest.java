package dev.abone.payment.features.bankaccount;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.payment.PaymentBed;
import dev.abone.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BankAccountsTest {
    PaymentBed bed;

    private static final String ACCOUNTS = "/v1/bank-accounts";
    private static final String PNG = Samples.pngAsDataUri(40, 40);

    private Response add(String country, String iban, String qrCode) {
        return bed.as("admin")
                .body(json(
                        "{country: '%s', bank_name: 'Bank', account_holder: 'Abone', iban: '%s', qr_code: '%s'}",
                        country, iban, qrCode))
                .post(ACCOUNTS);
    }

    @Test
    void aCustomerSeesTheirCountrysBankAccount() {
        add("DE", "DE89370400440532013000", PNG).then().statusCode(201);
        add("TR", "TR330006100519786457841326", PNG).then().statusCode(201);
        add("TR", "TR330006100519786457841326", "data:image/png;base64,PHN2Zz4=")
                .then()
                .spec(refusal(422, "qr_code"));

        bed.asCustomer(bed.newCustomerIn("DE", "EUR"))
                .get(ACCOUNTS)
                .then()
                .spec(answer(200, "{data: [{iban: 'DE89370400440532013000', qr_code: '%s'}]}", PNG));
    }

    @Test
    void aChangeIsStoredAuditedAndToldToTheInvoiceService() {
        String id = add("GB", "GB82WEST12345698765432", PNG)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        bed.as("admin")
                .body(json("{currency: 'GBP', archived: true}"))
                .patch(ACCOUNTS + "/" + id)
                .then()
                .statusCode(200);

        bed.as("admin")
                .get(ACCOUNTS + "?country=GB&archived=true")
                .then()
                .spec(answer(200, "{data: [{id: '%s', version: 2, currency: 'GBP'}]}", id));
        assertThat(bed.database().auditOf(id)).hasSize(2).last().asString().contains("bank_account.updated", "GBP");
        eventually(() -> assertThat(bed.topics().published(BankAccountData.SAVED))
                .filteredOn(account -> account.id().toString().equals(id))
                .extracting(BankAccountData::archived)
                .containsExactly(false, true));
    }
}
