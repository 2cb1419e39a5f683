package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvoicingIT extends Business {
    private static final String THOUSAND = "lines: [{description: 'Kurulum', unit_price: 1000, tax_rate: 20}]";

    @Test
    void aDraftTakesNoPayment() {
        String draft = draft(customer("Taslakçı"), THOUSAND).expect(201).id();
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", draft).refused(409, "draft");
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

    /** In a country that no other test uses. */
    @Test
    void aSubscriptionAndItsInvoiceAreTaxedByTheSameRule() {
        admin.post("/v1/tax-rules", "{name: 'VAT', country: 'AT', rate: 20, inclusive: true}")
                .expect(201);
        admin.post("/v1/tax-rules", "{name: 'Old', country: 'AT', rate: 16, valid_until: '2020-01-01'}")
                .expect(201);
        String austrian = customerIn("AT", "EUR");
        Subscriber shop = subscribe(austrian, "items: [{description: 'A', unit_price: 299}]");
        List.of(shop.read(), invoice(shop.invoice(0)))
                .forEach(answer -> answer.has("{subtotal: '249.17', tax: '49.83', total: '299.00'}"));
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
    void anInactiveCurrencyTakesNoNewSubscription() {
        admin.patch("/v1/currencies/ISK", "{active: false}").has("{active: false, decimals: 0}");
        String customer = customerIn("IS", "ISK");
        admin.post("/v1/subscriptions", "{customer_id: '%s', items: [{description: 'A', unit_price: 1}]}", customer)
                .refused(422, "currency_inactive");
    }
}
