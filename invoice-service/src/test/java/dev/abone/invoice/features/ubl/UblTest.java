package dev.abone.invoice.features.ubl;

import static dev.abone.testing.Responses.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each document must keep the rules of {@link UblDocument}, and pass the tax office's own files where those are at hand. */
@QuarkusTest
class UblTest extends BackOffice {

    private static final String ALARM = "lines: [{description: 'Alarm <b>& izleme', unit_price: 1000, tax_rate: 20}]";
    private static final String HEAD =
            "ProfileID InvoiceTypeCode LegalMonetaryTotal/TaxExclusiveAmount TaxTotal/TaxAmount LegalMonetaryTotal/PayableAmount";

    @BeforeEach
    void completeTheSeller() {
        patch("/v1/settings/company", "{name: 'Örnek Güvenlik A.Ş.', tax_number: '1234567890', %s}", TAX_DETAILS)
                .statusCode(200);
    }

    @Test
    void theTaxOfficesFilesCanFindFault() throws Exception {
        Assumptions.assumeTrue(TaxOffice.isAtHand(), "../shared/data/ubl-tr is absent");
        String good = get(ubl(firm(), ALARM)).extract().asString();

        assertThat(TaxOffice.get().faults(good.replace(">SATIS<", ">SATMA<").getBytes(UTF_8)))
                .isNotEmpty();
        assertThat(TaxOffice.get().faults(good.replace("CopyIndicator", "Copy").getBytes(UTF_8)))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        ">SATIS<, >SATMA<, a known type",
        "CopyIndicator, Copy, the elements in their order",
        ">9876543217<, >987654321<, tax numbers of their scheme's length",
        ">1200.00</cbc:Payable, >1200.01</cbc:Payable, totals that add up"
    })
    void ourOwnRulesCanFindFault(String right, String wrong, String rule) throws Exception {
        String good = get(ubl(firm(), ALARM)).extract().asString();

        assertThat(new UblDocument(good.replace(right, wrong).getBytes(UTF_8)).brokenRules())
                .containsExactly(rule);
    }

    @Test
    void sales() throws Exception {
        String sale = ubl(firm(), ALARM);
        assertThat(valid(sale, HEAD + " InvoiceLine/Item/Name"))
                .isEqualTo("TEMELFATURA SATIS 1000.00 200.00 1200.00 Alarm <b>& izleme");
        assertThat(valid(sale + "?profile=commercial", "ProfileID")).isEqualTo("TICARIFATURA");
        assertThat(valid(sale + "?number=XYZ2027000000042", "ID")).isEqualTo("XYZ2027000000042");
        assertThat(valid(
                        ubl(taxpayer("Ayşe Nur Yılmaz", "10000000146"), ALARM),
                        "ProfileID AccountingCustomerParty/Party/Person/FamilyName"))
                .isEqualTo("EARSIVFATURA Yılmaz");
    }

    @Test
    void noVatHasItsReason() throws Exception {
        String reason = " TaxTotal/TaxSubtotal/TaxCategory/TaxExemptionReasonCode";
        assertThat(valid(ubl(firm(), ALARM.replace("20}", "0}")), HEAD + reason))
                .isEqualTo("TEMELFATURA SATIS 1000.00 0.00 1000.00 351");
        String exempt = firm();
        post("/v1/customers/" + exempt + "/tax-exemption", "{type: 'export', verified: true}")
                .statusCode(200);
        assertThat(valid(ubl(exempt, ALARM), HEAD + reason)).isEqualTo("TEMELFATURA ISTISNA 1000.00 0.00 1000.00 302");
    }

    @ParameterizedTest
    @CsvSource({"10, 900.00 180.00 1080.00 100.00", "100, 0.00 0.00 0.00 1000.00"})
    void discounts(int percent, String figures) throws Exception {
        made(post("/v1/coupons", "{code: 'UBL%d', percent_off: %d}", percent, percent));
        assertThat(valid(ubl(firm(), "coupon_code: 'UBL" + percent + "', " + ALARM), HEAD + " AllowanceCharge/Amount"))
                .isEqualTo("TEMELFATURA SATIS " + figures);
    }

    @Test
    void foreignCurrency() throws Exception {
        String abroad =
                customerWith("name: 'Atlas SARL', country: 'MA', currency: 'MAD', city: 'Rabat', district: 'Agdal'");
        get(ubl(abroad, ALARM)).spec(refusal(422, "exchange_rate"));
        made(post("/v1/exchange-rates", "{currency: 'MAD', rate: '3.2512', date: '%s'}", today()));
        assertThat(
                        valid(
                                ubl(abroad, ALARM),
                                "DocumentCurrencyCode PricingExchangeRate/CalculationRate AccountingCustomerParty/Party/PartyIdentification/ID"))
                .isEqualTo("MAD 3.251200 2222222222");
    }

    @Test
    void aReturnRefersToItsInvoice() throws Exception {
        String invoice = "/v1/invoices/" + issued(firm(), ALARM);
        post(invoice + "/fiscal-document", "{type: 'e_fatura', number: 'UBL2027000000001'}")
                .statusCode(200);
        String note = "/v1/credit-notes/" + made(post(invoice + "/credit-notes", "{amount: 120}")) + "/ubl";
        assertThat(valid(note, HEAD + " BillingReference/InvoiceDocumentReference/ID"))
                .isEqualTo("TEMELFATURA IADE 100.00 20.00 120.00 UBL2027000000001");
        get(note + "?profile=commercial").spec(refusal(422, "profile"));
    }

    @Test
    void whatIsMissingIsNamedAndCanBeAddedLater() {
        String customer = customer("Eksik");
        String sale = ubl(customer, ALARM);
        assertThat(body(get(sale).spec(refusal(422, "party_incomplete"))).findValuesAsText("field"))
                .containsExactlyInAnyOrder(
                        "customer.tax_number", "customer.tax_office", "customer.district", "customer.city");
        changeCustomer(customer, "tax_number: '9876543217', " + TAX_DETAILS);
        get(sale).statusCode(200);
        get(sale + "?number=42").spec(refusal(422, "number must be"));
        get(sale + "?exemption_code=999").spec(refusal(422, "exemption_code"));
    }

    /** The values at those paths of a document that has no fault. */
    private String valid(String path, String paths) throws Exception {
        byte[] xml = get(path).statusCode(200).extract().asByteArray();
        UblDocument document = new UblDocument(xml);
        assertThat(document.brokenRules()).as(new String(xml, UTF_8)).isEmpty();
        if (TaxOffice.isAtHand()) {
            assertThat(TaxOffice.get().faults(xml)).as(new String(xml, UTF_8)).isEmpty();
        }
        return Stream.of(paths.split(" ", -1)).map(document::valueOf).collect(joining(" "));
    }

    private String ubl(String customer, String fields) {
        return "/v1/invoices/" + issued(customer, fields) + "/ubl";
    }

    private String firm() {
        return taxpayer("Işık & Oğulları <A.Ş.>", "9876543217");
    }
}
