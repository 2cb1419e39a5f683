package dev.abone.invoice.features.parasut;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Waiting.eventually;
import static dev.abone.values.code.CollectionMethod.BANK_TRANSFER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.BackOffice;
import dev.abone.invoice.standin.ParasutStandIn;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A business whose Paraşüt account is on. The stand-in checks each request, with Paraşüt's Swagger file too where that is at hand. */
abstract class ParasutOffice extends BackOffice {

    static final String SETTINGS = "/v1/settings/parasut";
    static final String LINES = "lines: [{description: 'Kurulum', unit_price: 500, quantity: 2, tax_rate: 20}]";

    /** The tax number of a firm that takes e-Fatura. */
    static final String WITH_INBOX = "0000000019";

    ParasutStandIn parasut;

    /** On a day of its own, so that other tests' invoices are not among those that are due. */
    @BeforeEach
    void switchOn() {
        parasut = bed.parasut();
        parasut.inboxes.add(WITH_INBOX);
        passDays(1);
        patch(SETTINGS, ParasutStandIn.ACCOUNT, parasut.refreshToken())
                .spec(answer(200, "{has_credentials: true, since: '%s'}", today()));
    }

    @AfterEach
    void switchOffAndHearComplaints() {
        patch(
                        SETTINGS,
                        "{active: false, since: null, round_down: false, gbp_account_id: null, internet_sale_url: null}")
                .statusCode(200);
        patch("/v1/settings/fiscal", "{scenario: 'basic', issue_on: 'payment'}").statusCode(200);
        assertThat(parasut.takeComplaints()).isEmpty();
    }

    String paid(String customer) {
        return paid(customer, LINES);
    }

    String paid(String customer, String lines) {
        String invoice = issued(customer, lines);
        pay(invoice, BANK_TRANSFER);
        return invoice;
    }

    /** Waits until the invoice's request has come to rest, where it must have those fields. Gives its reason. */
    String ends(String invoice, String fields) {
        hurryUntil(
                invoice,
                "status <> 'pending' and not (status = 'awaiting_payment' and (select balance from invoice i where i.id = r.id) = 0)");
        return text(
                get("/v1/fiscal-requests?invoice_id=" + invoice).spec(answer(200, "{data: [%s]}", fields)),
                "data.0.reason");
    }

    /** Cuts the request's pauses short until its row meets the condition. */
    void hurryUntil(String invoice, String condition) {
        eventually(() -> {
            List<String> met = bed.database()
                    .column(
                            "select id from fiscal_request r where id = ?::uuid and leased_until is null and "
                                    + condition,
                            invoice);
            if (met.isEmpty()) {
                bed.database()
                        .execute(
                                "update fiscal_request set next_at = created_at where id = ?::uuid and next_at > now() and leased_until is null",
                                invoice);
                wakeJobs();
            }
            assertThat(met).as("the request of %s, once %s", invoice, condition).hasSize(1);
        });
    }

    ValidatableResponse retry(String invoice) {
        return post("/v1/fiscal-requests/" + invoice + "/retry");
    }

    JsonNode sale(String invoice) {
        return parasut.all("sales_invoices", invoice).get(0);
    }

    /** The e-Fatura or e-Arşiv, as Paraşüt has it. */
    JsonNode document(String type, String invoice) {
        return parasut.all(type, text(invoice(invoice), "fiscal_document.number"))
                .get(0);
    }
}
