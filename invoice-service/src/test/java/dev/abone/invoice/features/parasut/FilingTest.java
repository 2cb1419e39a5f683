package dev.abone.invoice.features.parasut;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static dev.abone.values.code.CollectionMethod.CASH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.standin.ParasutStandIn.Fault;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An invoice's way through Paraşüt, and what can befall it. */
@QuarkusTest
class FilingTest extends ParasutOffice {

    @ParameterizedTest
    @CsvSource({
        "sales_invoices, ANSWER_LOST",
        "e_invoices, ANSWER_LOST",
        "e_invoices, THROTTLED",
        "payments, ANSWER_LOST"
    })
    void nothingIsMadeTwice(String collection, Fault fault) {
        parasut.suffer(collection, fault);
        parasut.expireAccessToken();

        endsWithOneOfEach(paid(taxpayer("Kutulu A.Ş.", WITH_INBOX)));
    }

    @Test
    void aLostRequestIsSentAgainOnlyWhenNoJobCanStillBeMakingIt() {
        parasut.suffer("e_invoices", Fault.REQUEST_LOST);
        String invoice = paid(taxpayer("Kutulu A.Ş.", WITH_INBOX));
        hurryUntil(invoice, "reason like '%is being looked for%'");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices");

        parasut.expireAccessToken();
        eventually(() -> assertThat(bed.database()
                        .execute(
                                "update fiscal_request set sent_at = sent_at - interval '20 minutes' where id = ?::uuid and leased_until is null",
                                invoice))
                .isOne());

        endsWithOneOfEach(invoice);
    }

    @Test
    void failuresWaitWithTheirReasonAndCanBeRetried() {
        String customer = customer("Eksik Ltd.");
        String invoice = paid(customer);
        assertThat(ends(invoice, "{status: 'failed'}")).contains("customer.tax_number", "customer.city");
        assertThat(body(get("/v1/fiscal-requests?status=failed")).findValuesAsText("id"))
                .contains(invoice);

        changeCustomer(customer, "tax_number: '1111111114', " + TAX_DETAILS);
        parasut.suffer("e_archives", Fault.JOB_FAILS);
        retry(invoice).statusCode(200);
        assertThat(ends(invoice, "{status: 'failed'}")).contains("Kontör yetersiz");

        retry(invoice).statusCode(200);
        ends(invoice, "{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
        retry(invoice).spec(refusal(409, "is done"));
    }

    @Test
    void aCommercialInvoiceIsWatchedForTheEightDaysInWhichItCanBeRejected() {
        String customer = taxpayer("Kutulu A.Ş.", WITH_INBOX);
        String basic = paid(customer);
        ends(basic, "{status: 'done'}");
        patch("/v1/settings/fiscal", "{scenario: 'commercial'}").statusCode(200);
        String rejected = paid(customer);
        String unanswered = paid(customer);
        ends(rejected, "{status: 'done'}");
        ends(unanswered, "{status: 'done'}");
        int readsOfBasic = parasut.readsOf(sale(basic));

        watchFor(8);
        parasut.change(document("e_invoices", rejected), "{response_type: 'rejected', response_note: 'Sipariş yok'}");
        watchFor(1);
        assertThat(ends(rejected, "{status: 'failed', step: 'delivery'}")).contains("rejected", "Sipariş yok");

        int reads = parasut.readsOf(sale(unanswered));
        watchFor(1);
        ends(unanswered, "{status: 'done'}");
        assertThat(parasut.readsOf(sale(unanswered))).isEqualTo(reads);
        assertThat(parasut.readsOf(sale(basic))).isEqualTo(readsOfBasic);
    }

    @Test
    void madeOnIssueItsPaymentFollowsLater() {
        patch("/v1/settings/fiscal", "{issue_on: 'issue'}").statusCode(200);
        patch(SETTINGS, "{internet_sale_url: 'https://example.com'}").statusCode(200);
        String invoice = issued(
                taxpayer("Ali Kaya", "11111111111"),
                "fiscal_invoice: true, lines: [{description: 'Bakım', unit_price: 300, tax_rate: 0}]");
        ends(invoice, "{status: 'awaiting_payment', step: 'payment'}");
        assertThat(document("e_archives", invoice).toString())
                .contains("\"vat_exemption_reason_code\":\"351\"", "EFT/HAVALE");

        pay(invoice, CASH);

        ends(invoice, "{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
    }

    private void endsWithOneOfEach(String invoice) {
        ends(invoice, "{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_invoices", "payments");
        assertThat(parasut.all("contacts", WITH_INBOX)).hasSize(1);
        assertThat(parasut.all("products", "")).hasSize(1);
        invoice(invoice).spec(answer(200, "{fiscal_document: {type: 'e_fatura'}}"));
    }

    /** Lets each day's readings finish before the next day begins. */
    private void watchFor(int days) {
        for (int day = 0; day < days; day++) {
            passDays(1);
            eventually(
                    () -> assertThat(bed.database().column("select id from parasut_watch where due_on <= ?", today()))
                            .isEmpty());
        }
    }
}
