package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoicingIT extends Business {
    private static final String THOUSAND = "lines: [{description: 'Kurulum', unit_price: 1000, tax_rate: 20}]";

    @Test
    void aDraftIsEditedUntilItIsIssued() {
        String customer = customer("Taslakçı");
        Client client = abone.asCustomer(customer);
        String path = "/v1/invoices/"
                + draft(customer, THOUSAND + ", notes: 'Teşekkürler', internal_notes: 'gizli'")
                        .expect(201)
                        .has("{status: 'draft', number: null}")
                        .id();
        admin.post(
                        path + "/lines",
                        "{description: 'Kablo', unit_price: '12.50', quantity: '2.5', discount_percent: 10, taxable: false}")
                .expect(200)
                .has("{discount: '3.13', total: '1228.12'}");
        admin.post(path + "/lines/1/remove").has("{total: '28.12', lines: [{number: 1}]}");
        admin.patch(path, "{due_date: '2030-01-01'}").expect(200);
        client.get(path).refused(404, "not_found");
        assertThat(client.get("/v1/invoices").rows()).isEmpty();
        admin.post(
                        "/v1/payments",
                        "{invoice_id: '%s', method: 'cash'}",
                        admin.get(path).id())
                .refused(409, "draft");
        assertThat(atOnce(4, n -> admin.post(path + "/issue")))
                .extracting(Answer::status)
                .containsOnly(200, 409)
                .containsOnlyOnce(200);
        assertThat(client.get(path)
                        .has("{status: 'pending', due_date: '2030-01-01', notes: 'Teşekkürler', exchange_rate: '1'}")
                        .body())
                .doesNotContain("gizli");
        admin.patch(path, "{notes: 'x'}").refused(409, "invoice_issued");
        admin.delete(path).refused(409, "invoice_issued");
        String copy = "/v1/invoices/"
                + admin.post(path + "/duplicate")
                        .expect(201)
                        .has("{status: 'draft', total: '28.12', due_date: null}")
                        .id();
        admin.delete(copy).expect(204);
        admin.get(copy).expect(404);
    }

    @Test
    void anInvoiceInCollectionsIsPaidFromTheBalance() {
        String customer = customer("Takipte");
        String invoice = issued(customer, THOUSAND).id();
        admin.post("/v1/invoices/" + invoice + "/collections").has("{status: 'collections'}");
        admin.post("/v1/invoices/" + invoice + "/apply-balance").refused(409, "no_balance");
        admin.post("/v1/payments", "{customer_id: '%s', method: 'cash', amount: 500}", customer)
                .expect(201);
        settle();
        admin.post("/v1/invoices/" + invoice + "/apply-balance").has("{status: 'collections', balance: '700.00'}");
        admin.get("/v1/dunning-cases?invoice_id=" + invoice).has("{data: [{status: 'dropped'}]}");
    }

    /** E11 and E12, in countries that no other test uses. */
    @Test
    void taxRulesDecideWhereNoRateIsGiven() {
        admin.post("/v1/tax-rules", "{name: 'VAT', country: 'AT', rate: 20, inclusive: true}")
                .expect(201);
        admin.post("/v1/tax-rules", "{name: 'Old', country: 'AT', rate: 16, valid_until: '2020-01-01'}")
                .expect(201);
        admin.post("/v1/tax-rules", "{name: 'QST', country: 'CA', state: 'QC', rate: 10, compound: true, priority: 2}")
                .expect(201);
        admin.post("/v1/tax-rules", "{name: 'GST', country: 'CA', rate: 5, priority: 1}")
                .expect(201);
        String austrian = customerIn("AT", "EUR");
        Subscriber shop = subscribe(austrian, "items: [{description: 'A', unit_price: 299}]");
        List.of(shop.read(), invoice(shop.invoice(0)))
                .forEach(answer -> answer.has("{subtotal: '249.17', tax: '49.83', total: '299.00'}"));
        String canadian = customerIn("CA", "CAD");
        String hundred = "lines: [{description: 'A', unit_price: 100}]";
        issued(canadian, hundred).has("{total: '105.00'}");
        admin.patch("/v1/customers/" + canadian, "{state: 'qc'}").expect(200);
        settle();
        issued(canadian, hundred)
                .has("{total: '115.50', taxes: [{name: 'GST', amount: '5.00'}, {name: 'QST', amount: '10.50'}]}");
        admin.post("/v1/customers/" + canadian + "/tax-exemption", "{type: 'diplomatic', tax_number: 'D-1'}")
                .expect(200);
        issued(canadian, hundred).has("{total: '115.50'}");
        admin.post("/v1/customers/" + canadian + "/tax-exemption", "{type: 'diplomatic', verified: true}")
                .has("{verified_by: 'test:admin'}");
        issued(canadian, hundred).has("{total: '100.00', tax_exemption: 'diplomatic'}");
    }

    @ParameterizedTest
    @CsvSource({"JP, JPY, 1499, 150, 1649, 550", "KW, KWD, 12.345, 1.235, 13.580, 4.527"})
    void aCurrencyKeepsItsOwnDecimalsToTheEnd(
            String country, String currency, String price, String tax, String total, String refund) {
        String customer = customerIn(country, currency);
        Subscriber shop = subscribe(
                customer,
                "payment_method_id: '%s', vat_rate: 10, items: [{description: 'A', unit_price: '%s'}]",
                card(customer, "tok_ok"),
                price);
        settle();
        invoice(shop.invoice(0))
                .has("{status: 'paid', tax: '%s', total: '%s', rate_missing: true, exchange_rate: null}", tax, total);
        assertThat(taken(shop.invoice(0))).containsExactly(total);
        admin.post("/v1/invoices/" + shop.invoice(0) + "/credit-notes", "{amount: '%s'}", refund)
                .expect(201)
                .has("{total: '%s'}", refund);
        admin.get("/v1/customers/" + customer + "/balance").has("{currencies: {%s: '%s'}}", currency, refund);
        issued(customer, "currency: 'TRY', " + THOUSAND).has("{amount_paid: '0.00'}");
    }

    @Test
    void aRateIsFrozenOnTheInvoiceAndAMissingOneIsFlagged() {
        String customer = customerIn("SE", "SEK");
        String without = issued(customer, THOUSAND).has("{rate_missing: true}").id();
        assertThat(admin.get("/v1/invoices?rate_missing=true&customer_id=" + customer)
                        .column("id"))
                .containsExactly(without);
        admin.post("/v1/invoices/" + without + "/exchange-rate").refused(409, "no rate for SEK");
        LocalDate friday = today().minusDays(3);
        Shared.OUTSIDE.serve(
                "/kurlar" + String.format(Locale.ROOT, "/%1$tY%1$tm/%1$td%1$tm%1$tY.xml", friday),
                "<Tarih_Date Tarih='"
                        + DateTimeFormatter.ofPattern("dd.MM.uuuu").format(friday)
                        + "'><Currency CurrencyCode='SEK'><Unit>1</Unit><ForexBuying>4.25</ForexBuying></Currency></Tarih_Date>");
        admin.post("/v1/exchange-rates/fetch", "{source: 'tcmb', date: '%s'}", today())
                .expect(200)
                .has("{stored: 1, last_date: '%s'}", friday);
        admin.post("/v1/invoices/" + without + "/exchange-rate")
                .has("{exchange_rate: '4.25', exchange_rate_date: '%s'}", friday);
        admin.post("/v1/exchange-rates", "{currency: 'SEK', rate: '4.5'}").expect(201);
        issued(customer, THOUSAND).has("{exchange_rate: '4.5', base_currency: 'TRY'}");
        admin.post("/v1/invoices/" + without + "/exchange-rate").refused(409, "rate_frozen");
        String ecb =
                "<Envelope><Cube><Cube time='2020-01-02'><Cube currency='NOK' rate='10'/><Cube currency='TRY' rate='50'/></Cube></Cube></Envelope>";
        Shared.OUTSIDE.serve("/ecb.xml", ecb);
        admin.post("/v1/exchange-rates/fetch", "{source: 'ecb'}").has("{rates: 2, stored: 2}");
        admin.with("Content-Type", "application/x-www-form-urlencoded")
                .sendText("POST", "/v1/exchange-rates/import", ecb)
                .has("{source: 'ecb', rates: 2, stored: 0}");
        admin.get("/v1/exchange-rates?currency=NOK").has("{data: [{rate: '5'}]}");
    }

    @Test
    void anInactiveCurrencyTakesNoNewBusiness() {
        admin.patch("/v1/currencies/ISK", "{active: false}").has("{active: false, decimals: 0}");
        admin.patch("/v1/currencies/TRY", "{active: false}").refused(409, "base_currency");
        String customer = customerIn("IS", "ISK");
        draft(customer, THOUSAND).refused(422, "currency_inactive");
        admin.post("/v1/subscriptions", "{customer_id: '%s', items: [{description: 'A', unit_price: 1}]}", customer)
                .refused(422, "currency_inactive");
    }

    @Test
    void aQuoteIsSignedAndInvoicedOnce() {
        String customer = customer("Teklif Alan");
        Client client = abone.asCustomer(customer);
        Answer made = admin.post(
                        "/v1/quotes",
                        "{customer_id: '" + customer + "', subject: 'Kamera sistemi', internal_notes: 'gizli', "
                                + THOUSAND + "}")
                .expect(201);
        String path = "/v1/quotes/" + made.id();
        assertThat(made.text("number")).matches("QUO-2027\\d\\d-\\d{4}");
        client.get(path).refused(404, "not_found");
        admin.patch(path, "{introduction: 'Merhaba'}").has("{introduction: 'Merhaba', total: '1200.00'}");
        admin.post(path + "/send").has("{status: 'sent'}");
        assertThat(client.get(path).has("{status: 'viewed'}").body()).doesNotContain("gizli");
        admin.post(path + "/convert").refused(409, "viewed");
        client.post(path + "/accept", "{signature: 'Ayşe Işık'}")
                .has("{status: 'accepted', acceptance: {signature: 'Ayşe Işık', by: 'test:customer'}}");
        assertThat(atOnce(4, n -> admin.post(path + "/convert", "{issue: true}")))
                .extracting(Answer::status)
                .containsOnly(201, 409)
                .containsOnlyOnce(201);
        invoice(admin.get(path).has("{status: 'invoiced'}").text("invoice_id"))
                .has("{status: 'pending', total: '1200.00'}");
        String lapsing = "/v1/quotes/"
                + admin.post(path + "/duplicate")
                        .expect(201)
                        .has("{status: 'draft', acceptance: null}")
                        .id();
        admin.patch(lapsing, "{valid_until: '%s'}", today()).expect(200);
        admin.post(lapsing + "/send").expect(200);
        advanceTo(today().plusDays(1));
        admin.get(lapsing).has("{status: 'expired'}");
        client.post(lapsing + "/decline").refused(409, "expired");
    }
}
