package dev.abone.invoice.features.tax;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaxesTest extends BackOffice {

    private static final String RULES = "/v1/tax-rules";
    private static final String HUNDRED = "lines: [{description: 'A', unit_price: 100}]";

    @Test
    void aPriceIncludesTheTaxOfTheRuleThatIsInForce() {
        made(post(RULES, "{name: 'VAT', country: 'AT', rate: 20, inclusive: true}"));
        made(post(RULES, "{name: 'Old', country: 'AT', rate: 16, valid_until: '2020-01-01'}"));

        issue(customerIn("AT", "EUR"), "lines: [{description: 'A', unit_price: 299}]")
                .spec(answer(200, "{subtotal: '249.17', tax: '49.83', total: '299.00'}"));
    }

    @Test
    void aStatesTaxCompoundsAndOnlyAVerifiedExemptionLiftsIt() {
        made(post(RULES, "{name: 'QST', country: 'CA', state: 'QC', rate: 10, compound: true, priority: 2}"));
        made(post(RULES, "{name: 'GST', country: 'CA', rate: 5, priority: 1}"));
        String canadian = customerIn("CA", "CAD");
        issue(canadian, HUNDRED).spec(answer(200, "{total: '105.00'}"));

        changeCustomer(canadian, "state: 'qc'");
        issue(canadian, HUNDRED)
                .spec(answer(
                        200,
                        "{total: '115.50', taxes: [{name: 'GST', amount: '5.00'}, {name: 'QST', amount: '10.50'}]}"));

        post(exemptionOf(canadian), "{type: 'diplomatic', tax_number: 'D-1'}").statusCode(200);
        issue(canadian, HUNDRED).spec(answer(200, "{total: '115.50'}"));
        post(exemptionOf(canadian), "{type: 'diplomatic', verified: true}")
                .spec(answer(200, "{verified_by: 'test:admin'}"));
        issue(canadian, HUNDRED).spec(answer(200, "{total: '100.00', tax_exemption: 'diplomatic'}"));
    }

    @Test
    void aRuleKeepsItsDecimalsAndItsEditIsAudited() {
        String id = made(post(RULES, "{name: 'MWST', country: 'CH', rate: '8.1000', valid_from: '2024-01-01'}"));

        patch(RULES + "/" + id, "{active: false}").spec(answer(200, "{version: 2, rate: '8.1000'}"));
        patch(RULES + "/" + UUID.randomUUID(), "{active: false}").spec(refusal(404, "tax rule"));

        get(RULES + "?country=CH")
                .spec(
                        answer(
                                200,
                                "{data: [{version: 2, rate: '8.1000', valid_from: '2024-01-01', valid_until: null, active: false}]}"));
        assertThat(bed.database().auditOf(id))
                .containsExactly(
                        "test:admin tax_rule.created tax_rule "
                                + json(
                                        "{id: '%s', version: 1, name: 'MWST', country: 'CH', rate: '8.1000', inclusive: false,"
                                                + " compound: false, priority: 0, valid_from: '2024-01-01', active: true}",
                                        id),
                        "test:admin tax_rule.updated tax_rule " + json("{version: 1, active: true}") + " "
                                + json("{version: 2, active: false}"));
    }

    @Test
    void anExemptionIsReplacedAndThenErasedWithItsCustomer() {
        String customer = customer("Muaf");
        get(exemptionOf(customer)).spec(refusal(404, "tax exemption"));
        post(exemptionOf(customer), "{type: 'export'}").statusCode(200);
        ValidatableResponse set = post(
                        exemptionOf(customer), "{type: 'export', valid_until: '2030-01-01', verified: true}")
                .spec(answer(200, "{version: 2}"));
        assertThat(body(get(exemptionOf(customer)))).isEqualTo(body(set));

        changeCustomer(customer, "erased: true");

        get(exemptionOf(customer)).spec(refusal(404, "tax exemption"));
        assertThat(bed.database().column("select action from audit where record_id = ?::uuid order by id", customer))
                .containsExactly("tax_exemption.created", "tax_exemption.updated");
    }

    private static String exemptionOf(String customer) {
        return "/v1/customers/" + customer + "/tax-exemption";
    }
}
