package dev.abone.invoice.features.parasut;

import static dev.abone.testing.LooseJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.standin.ParasutSpec;
import dev.abone.runtime.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Optional;
import java.util.Set;
import net.javacrumbs.jsonunit.JsonMatchers;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Each kind of body, whole. This holds them to Paraşüt's fields where its Swagger file is not at hand. */
@QuarkusTest
class RequestBodiesTest extends ParasutOffice {

    private static final String PLACE =
            "tax_office: 'Şişli', district: 'Şişli', city: 'İstanbul', country: 'Türkiye', is_abroad: false";

    @Test
    void anEArsivWithItsContactSaleAndPayment() {
        String invoice = paid(
                customerWith(
                        "name: 'Gövde A.Ş.', email: 'govde@example.com', tax_number: '1234567890', " + TAX_DETAILS),
                "due_date: '2030-01-01', " + LINES);
        ends(invoice, "{status: 'done'}");
        String number = text(invoice(invoice), "number");
        String[] parts = number.split("-", -1);

        wasSent("contacts", """
                {type: 'contacts', attributes: {name: 'Gövde A.Ş.', account_type: 'customer', contact_type: 'company',
                    address: 'Gül Sok. 5', email: 'govde@example.com', tax_number: '1234567890', %s}}""", PLACE);
        wasSent(
                "products",
                "{type: 'products', attributes: {code: 'ABONE', name: 'Hizmet bedeli', unit: 'Adet', inventory_tracking: false}}");
        wasSent(
                "sales_invoices",
                """
                {type: 'sales_invoices',
                 attributes: {item_type: 'invoice', description: '%s %s', issue_date: '%s', due_date: '2030-01-01', invoice_series: '%s',
                    invoice_id: %d, currency: 'TRL', billing_address: 'Gül Sok. 5', tax_number: '1234567890', %s},
                 relationships: {contact: {data: {type: 'contacts', id: '%s'}}, details: {data: [{type: 'sales_invoice_details',
                    attributes: {description: 'Kurulum', quantity: 2, unit_price: 500, vat_rate: 20, discount_type: 'amount', discount_value: 0},
                    relationships: {product: {data: {type: 'products', id: '%s'}}}}]}}}""",
                number,
                invoice,
                today(),
                parts[0] + parts[1],
                Integer.parseInt(parts[2]),
                PLACE,
                idOf("contacts", "Gövde A.Ş."),
                idOf("products", "ABONE"));
        wasSent(
                "e_archives",
                "{type: 'e_archives', attributes: {}, relationships: {sales_invoice: {data: {type: 'sales_invoices', id: '%s'}}}}",
                idOf("sales_invoices", invoice));
        wasSent(
                "payments",
                "{type: 'payments', attributes: {description: '%s', account_id: 7, date: '%s', amount: 1200}}",
                number,
                today());
    }

    @Test
    void anEFatura() {
        String invoice = paid(taxpayer("Kutulu A.Ş.", WITH_INBOX));
        ends(invoice, "{status: 'done'}");

        wasSent("e_invoices", """
                {type: 'e_invoices', attributes: {scenario: 'basic', to: 'urn:mail:pk@example.com'},
                 relationships: {invoice: {data: {type: 'sales_invoices', id: '%s'}}}}""", idOf("sales_invoices", invoice));
    }

    @Test
    void theSwaggerFileCanFindFault() {
        Optional<ParasutSpec> spec = ParasutSpec.ifAtHand();
        Assumptions.assumeTrue(spec.isPresent(), "../shared/data/parasut is absent");
        JsonNode body =
                Json.read(json("{data: {type: 'products', attributes: {name: 'Pil', colour: 'red'}}}"), JsonNode.class);

        assertThat(spec.get().faults("POST", "/v4/115/products", Set.of(), body))
                .containsExactly("colour cannot be sent");
    }

    /** Numbers are equal by their value. */
    private void wasSent(String collection, String record, Object... values) {
        MatcherAssert.assertThat(
                parasut.lastPostedTo(collection),
                JsonMatchers.<String>jsonEquals(json("{data: " + record + "}", values))
                        .withTolerance(0));
    }

    private String idOf(String type, String text) {
        return parasut.all(type, text).get(0).get("id").asText();
    }
}
