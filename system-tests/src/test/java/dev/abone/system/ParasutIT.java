package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.ParasutStandIn;
import dev.abone.system.harness.Shared;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Against a stand-in, which checks each request with Paraşüt's Swagger file where that is at hand. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ParasutIT extends Business {
    private static final String SETTINGS = "/v1/settings/parasut";
    private static final String LINES = "lines: [{description: 'Kurulum', unit_price: 500, quantity: 2, tax_rate: 20}]";

    private final ParasutStandIn parasut = Shared.PARASUT;

    /** On a day of its own, so that other tests' invoices are not among those that are due. */
    @BeforeAll
    void switchOn() {
        advanceTo(today().plusDays(1));
        admin.patch(SETTINGS, "{active: true}").refused(422, "company_id is required");
        Answer account = admin.patch(SETTINGS, ParasutStandIn.ACCOUNT, parasut.refreshToken())
                .expect(200)
                .has("{has_credentials: true, since: '%s'}", today());
        assertThat(account.body()
                        + admin.get("/v1/audit?action=settings.updated").body())
                .doesNotContain("gizli", "refresh-");
    }

    @AfterEach
    void everyRequestWasInOrder() {
        assertThat(parasut.complaints).isEmpty();
    }

    @AfterAll
    void switchOff() {
        admin.patch(SETTINGS, "{active: false}").expect(200);
    }

    private String paid(String customer) {
        String invoice = issued(customer, LINES).id();
        pay(invoice, "bank_transfer");
        return invoice;
    }

    private Answer request(String invoice) {
        settle();
        return admin.get("/v1/fiscal-requests?invoice_id=" + invoice).at("data.0");
    }

    private JsonNode sale(String invoice) {
        return parasut.all("sales_invoices", invoice).get(0);
    }

    /** The id of the contact to which a new invoice of that customer goes. */
    private String contactBilled(String customer) {
        String invoice = paid(customer);
        request(invoice).has("{status: 'done'}");
        return sale(invoice).at("/relationships/contact/data/id").asText();
    }

    private JsonNode eFatura(String invoice) {
        return parasut.all("e_invoices", invoice(invoice).text("fiscal_document.number"))
                .get(0);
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

    @ParameterizedTest
    @CsvSource({
        "sales_invoices, ANSWER_LOST",
        "e_invoices, ANSWER_LOST",
        "e_invoices, REQUEST_LOST",
        "e_invoices, THROTTLED",
        "payments, ANSWER_LOST"
    })
    void nothingIsMadeTwice(String collection, ParasutStandIn.Fault fault) {
        parasut.inboxes.add("0000000019");
        parasut.suffer(collection, fault);
        parasut.expireAccessToken();
        String invoice = paid(taxpayer("Kutulu A.Ş.", "0000000019"));

        request(invoice).has("{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_invoices", "payments");
        assertThat(parasut.all("contacts", "0000000019")).hasSize(1);
        assertThat(parasut.all("products", "")).hasSize(1);
        invoice(invoice).has("{fiscal_document: {type: 'e_fatura'}}");
    }

    @Test
    void failuresWaitWithTheirReasonAndCanBeRetried() {
        String customer = customer("Eksik Ltd.");
        String invoice = paid(customer);
        assertThat(request(invoice).has("{status: 'failed'}").text("reason"))
                .contains("customer.tax_number", "customer.city");
        assertThat(admin.get("/v1/fiscal-requests?status=failed").column("id")).contains(invoice);

        admin.patch("/v1/customers/" + customer, "{tax_number: '1111111114', " + TAX_DETAILS + "}")
                .expect(200);
        settle();
        parasut.suffer("e_archives", ParasutStandIn.Fault.JOB_FAILS);
        admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);
        assertThat(request(invoice).has("{status: 'failed'}").text("reason")).contains("Kontör yetersiz");

        admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);
        request(invoice).has("{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
        admin.post("/v1/fiscal-requests/" + invoice + "/retry").refused(409, "is done");
    }

    @Test
    void totalsThatDifferMakeNoDocument() {
        parasut.suffer("sales_invoices", ParasutStandIn.Fault.MISCOUNTS);
        String invoice = paid(taxpayer("Kuruş Farkı A.Ş.", "1111111114"));

        assertThat(request(invoice).has("{status: 'failed'}").text("reason")).contains("1201.00", "ours 1200.00");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices");
        admin.post("/v1/invoices/" + invoice + "/fiscal-document", "{type: 'e_arsiv', number: 'ELL2027000000001'}")
                .expect(200);
        request(invoice).has("{status: 'cancelled'}");
    }

    /** 1.02 and 1.02 at 20% bear 0.41, and 1.05 at 10% bears 0.11. Rounded by the line or all at once, they would bear 0.51. */
    @Test
    void vatIsRoundedOnceForEachRateOnBothSides() {
        String line = "{description: 'Pil', unit_price: %s, tax_rate: %d}";
        String lines =
                String.join(", ", line.formatted("1.02", 20), line.formatted("1.02", 20), line.formatted("1.05", 10));
        String invoice = issued(taxpayer("Kuruşçu A.Ş.", "1111111114"), "lines: [" + lines + "]")
                .has("{tax: '0.52'}")
                .id();
        pay(invoice, "bank_transfer");

        request(invoice).has("{status: 'done'}");
    }

    @Test
    void namesakesWithoutATaxNumberKeepAContactEach() {
        String one = taxpayer("Mehmet Demir", "11111111111");
        String other = taxpayer("Mehmet Demir", "11111111111");
        parasut.suffer("contacts", ParasutStandIn.Fault.ANSWER_LOST);

        List<String> contacts =
                Stream.of(one, other, one).map(this::contactBilled).toList();

        assertThat(contacts.get(0)).isEqualTo(contacts.get(2)).isNotEqualTo(contacts.get(1));
        assertThat(parasut.all("contacts", "Mehmet Demir")).hasSize(2);
    }

    @Test
    void aContactIsReadByItsIdWhateverBecomesOfItsNames() {
        String customer = taxpayer("Elif Şahin", "11111111111");
        String first = contactBilled(customer);
        JsonNode contact = parasut.all("contacts", "Elif Şahin").get(0);

        parasut.change(contact, "{short_name: 'Elif Hanım', untrackable: true}");
        assertThat(contactBilled(customer)).isEqualTo(first);

        admin.patch("/v1/customers/" + customer, "{name: 'Elif Aydın'}").expect(200);
        settle();
        assertThat(contactBilled(customer)).isEqualTo(first);
        assertThat(parasut.all("contacts", "Elif Aydın")).hasSize(1);

        parasut.delete(contact);
        assertThat(contactBilled(customer)).isNotEqualTo(first);
    }

    @Test
    void anArchivedContactIsFoundByItsTaxNumber() {
        String first = contactBilled(taxpayer("Arşivlik A.Ş.", "0000000027"));
        parasut.change(parasut.all("contacts", "Arşivlik A.Ş.").get(0), "{archived: true}");

        assertThat(contactBilled(taxpayer("Arşivlik A.Ş. Şube", "0000000027"))).isEqualTo(first);
    }

    @Test
    void aCustomerWhoGivesATaxNumberGetsAContactThatHasIt() {
        String customer = taxpayer("Sonradan Numaralı", "11111111111");
        contactBilled(customer);
        admin.patch("/v1/customers/" + customer, "{tax_number: '10000000214'}").expect(200);
        settle();

        assertThat(contactBilled(customer))
                .isEqualTo(
                        parasut.all("contacts", "10000000214").get(0).get("id").asText());
    }

    /** At 20%, 83.32 gives 99.98 and 83.33 gives 100.00. Our own 99.99 holds 16.67 of VAT. */
    @Test
    void aTotalThatNoNetPriceGivesIsWarnedOfAndLeftToStaff() {
        admin.post("/v1/tax-rules", "{name: 'KDV', country: 'TM', rate: 20, inclusive: true}")
                .expect(201);
        String check = "/v1/compliance/price-check?country=TM&price=";
        admin.get(check + "99.99").has("{reachable: false, lower: '99.98', higher: '100.00'}");
        admin.get(check + "100").has("{reachable: true, lower: null}");
        admin.get(check + "99.999").refused(422, "price");
        admin.get("/v1/compliance/price-check?country=TJ&price=99.99").has("{reachable: true}");

        String customer = admin.post(
                        "/v1/customers", "{name: 'Küsurat', country: 'TM', currency: 'TRY', " + TAX_DETAILS + "}")
                .expect(201)
                .id();
        String invoice = issued(customer, "lines: [{description: 'Paket', unit_price: '99.99'}]")
                .id();
        pay(invoice, "bank_transfer");
        assertThat(request(invoice).has("{status: 'failed'}").text("reason")).contains("99.99", "99.98", "round_down");
        assertThat(parasut.madeFor(invoice)).isEmpty();

        admin.patch(SETTINGS, "{round_down: true}").expect(200).has("{round_down: true}");
        try {
            admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);
            request(invoice).has("{status: 'done', total_difference: '0.01', vat_difference: '0.01'}");
            assertThat(sale(invoice).at("/attributes/net_total").decimalValue()).isEqualByComparingTo("99.98");
            assertThat(sale(invoice).at("/attributes/remaining").decimalValue()).isZero();
            invoice(invoice).has("{status: 'paid', total: '99.99'}");
        } finally {
            admin.patch(SETTINGS, "{round_down: false}").expect(200);
        }
    }

    @Test
    void aRateThatParasutLacksFailsWithItsReason() {
        String invoice = issued(
                        taxpayer("Eski Oran A.Ş.", "1111111114"),
                        "lines: [{description: 'Pil', unit_price: 100, tax_rate: 18}]")
                .id();
        pay(invoice, "bank_transfer");

        assertThat(request(invoice)
                        .has("{status: 'failed', step: 'sales_invoice'}")
                        .text("reason"))
                .contains("vat_rate listede yok");
    }

    @ParameterizedTest
    @EnumSource(names = {"MISCOUNTS", "MISCOUNTS_AND_ANSWER_LOST"})
    void aPaymentThatLeavesSomethingRemainingIsNotSentAgain(ParasutStandIn.Fault fault) {
        parasut.suffer("payments", fault);
        String invoice = paid(taxpayer("Kalanlı A.Ş.", "1111111114"));
        assertThat(request(invoice).has("{status: 'failed', step: 'payment'}").text("reason"))
                .contains("1.00 remaining");

        admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);
        request(invoice).has("{status: 'failed'}");

        parasut.change(sale(invoice), "{remaining: 0}");
        admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);
        request(invoice).has("{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
    }

    @Test
    void aCommercialInvoiceIsWatchedForTheEightDaysInWhichItCanBeRejected() {
        parasut.inboxes.add("0000000019");
        String customer = taxpayer("Kutulu A.Ş.", "0000000019");
        String basic = paid(customer);
        request(basic).has("{status: 'done'}");
        admin.patch("/v1/settings/fiscal", "{scenario: 'commercial'}").expect(200);
        try {
            String rejected = paid(customer);
            String unanswered = paid(customer);
            request(rejected).has("{status: 'done'}");
            int readsOfBasic = parasut.readsOf(sale(basic));

            // So that other tests' invoices of these days get no documents.
            admin.patch(SETTINGS, "{since: '%s'}", today().plusDays(10)).expect(200);
            advanceTo(today().plusDays(8));
            parasut.change(eFatura(rejected), "{response_type: 'rejected', response_note: 'Sipariş yok'}");
            advanceTo(today().plusDays(1));
            assertThat(request(rejected)
                            .has("{status: 'failed', step: 'delivery'}")
                            .text("reason"))
                    .contains("rejected", "Sipariş yok");

            int reads = parasut.readsOf(sale(unanswered));
            advanceTo(today().plusDays(1));
            request(unanswered).has("{status: 'done'}");
            assertThat(parasut.readsOf(sale(unanswered))).isEqualTo(reads);
            assertThat(parasut.readsOf(sale(basic))).isEqualTo(readsOfBasic);
        } finally {
            admin.patch("/v1/settings/fiscal", "{scenario: 'basic'}").expect(200);
            admin.patch(SETTINGS, "{since: '%s'}", today()).expect(200);
        }
    }

    @Test
    void aPaymentIsRecordedOnlyToAnAccountOfItsOwnCurrency() {
        admin.post("/v1/exchange-rates", "{currency: 'GBP', rate: '55.5', date: '%s'}", today())
                .expect(201);
        String invoice = paid(admin.post(
                        "/v1/customers",
                        "{name: 'Sterlin A.Ş.', currency: 'GBP', tax_number: '1111111114', " + TAX_DETAILS + "}")
                .expect(201)
                .id());
        assertThat(request(invoice).has("{status: 'failed', step: 'payment'}").text("reason"))
                .contains("account 7 is in TRL", "gbp_account_id");

        admin.patch(SETTINGS, "{gbp_account_id: 9}").expect(200).has("{gbp_account_id: 9}");
        admin.post("/v1/fiscal-requests/" + invoice + "/retry").expect(200);

        request(invoice).has("{status: 'done'}");
        assertThat(parasut.all("payments", invoice(invoice).text("number")))
                .singleElement()
                .asString()
                .contains("\"account_id\":9", "\"amount\":1200.00");
    }

    @Test
    void madeOnIssueItsPaymentFollowsLater() {
        admin.patch("/v1/settings/fiscal", "{issue_on: 'issue'}").expect(200);
        admin.patch(SETTINGS, "{internet_sale_url: 'https://example.com'}").expect(200);
        try {
            String invoice = issued(
                            taxpayer("Ali Kaya", "11111111111"),
                            "fiscal_invoice: true, lines: [{description: 'Bakım', unit_price: 300, tax_rate: 0}]")
                    .id();
            request(invoice).has("{status: 'awaiting_payment', step: 'payment'}");
            assertThat(parasut.all("e_archives", invoice(invoice).text("fiscal_document.number"))
                            .toString())
                    .contains("\"vat_exemption_reason_code\":\"351\"", "EFT/HAVALE");

            pay(invoice, "cash");
            request(invoice).has("{status: 'done'}");
            assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
        } finally {
            admin.patch("/v1/settings/fiscal", "{issue_on: 'payment'}").expect(200);
        }
    }
}
