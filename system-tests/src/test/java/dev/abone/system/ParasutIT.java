package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.standin.ParasutStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** From a subscription's card payment to its fiscal document, against the invoice service's stand-in. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ParasutIT extends Business {
    private static final String SETTINGS = "/v1/settings/parasut";

    private final ParasutStandIn parasut = Shared.PARASUT;

    /** On a day of its own, so that other tests' invoices are not among those that are due. */
    @BeforeAll
    void switchOn() {
        advanceTo(today().plusDays(1));
        Answer account = admin.patch(SETTINGS, ParasutStandIn.ACCOUNT, parasut.refreshToken())
                .expect(200)
                .has("{has_credentials: true, since: '%s'}", today());
        assertThat(account.body()
                        + admin.get("/v1/audit?action=settings.updated").body())
                .doesNotContain("gizli", "refresh-");
    }

    @AfterEach
    void everyRequestWasInOrder() {
        assertThat(parasut.takeComplaints()).isEmpty();
    }

    @AfterAll
    void switchOff() {
        admin.patch(SETTINGS, "{active: false}").expect(200);
    }

    private Answer request(String invoice) {
        settle();
        return admin.get("/v1/fiscal-requests?invoice_id=" + invoice).at("data.0");
    }

    @Test
    void aCardPaymentLeadsToOneDocumentThoughTheAnswerIsLost() {
        parasut.suffer("e_archives", ParasutStandIn.Fault.ANSWER_LOST);
        String customer = taxpayer("Ayşe Yılmaz", "10000000146");
        String invoice = subscribe(
                        customer,
                        "type: 'recurring_card', payment_method_id: '%s', items: " + ALARM_ITEMS,
                        card(customer, "tok_ok"))
                .invoice(0);

        request(invoice).has("{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
        assertThat(invoice(invoice)
                        .has("{fiscal_document: {type: 'e_arsiv', date: '%s', provider: 'parasut'}}", today())
                        .text("fiscal_document.number"))
                .startsWith("PRS2027");
        assertThat(parasut.all("payments", invoice(invoice).text("number")).toString())
                .contains("\"account_id\":8", "\"amount\":4140.00");
        assertThat(abone.asCustomer(customer)
                        .get("/v1/invoices/" + invoice + "/fiscal-document/pdf")
                        .expect(200)
                        .body())
                .startsWith("%PDF");
        abone.asCustomer(customer("Başkası"))
                .get("/v1/invoices/" + invoice + "/fiscal-document/pdf")
                .refused(404, "not_found");
    }
}
