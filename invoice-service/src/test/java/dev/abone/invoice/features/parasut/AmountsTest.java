package dev.abone.invoice.features.parasut;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.standin.ParasutStandIn.Fault;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Paraşüt's figures must be ours. */
@QuarkusTest
class AmountsTest extends ParasutOffice {

    private static final String FIRM = "1111111114";

    @Test
    void totalsThatDifferMakeNoDocument() {
        parasut.suffer("sales_invoices", Fault.MISCOUNTS);
        String invoice = paid(taxpayer("Kuruş Farkı A.Ş.", FIRM));

        assertThat(ends(invoice, "{status: 'failed'}")).contains("1201.00", "ours 1200.00");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices");
        post("/v1/invoices/" + invoice + "/fiscal-document", "{type: 'e_arsiv', number: 'ELL2027000000001'}")
                .statusCode(200);
        ends(invoice, "{status: 'cancelled'}");
    }

    /** 1.02 and 1.02 at 20% bear 0.41, and 1.05 at 10% bears 0.11. Rounded by the line or all at once, they would bear 0.51. */
    @Test
    void vatIsRoundedOnceForEachRateOnBothSides() {
        String line = "{description: 'Pil', unit_price: %s, tax_rate: %d}";
        String lines =
                String.join(", ", line.formatted("1.02", 20), line.formatted("1.02", 20), line.formatted("1.05", 10));
        String invoice = paid(taxpayer("Kuruşçu A.Ş.", FIRM), "lines: [" + lines + "]");

        invoice(invoice).spec(answer(200, "{tax: '0.52'}"));
        ends(invoice, "{status: 'done'}");
    }

    /** At 20%, 83.32 gives 99.98 and 83.33 gives 100.00. Our own 99.99 holds 16.67 of VAT. */
    @Test
    void aTotalThatNoNetPriceGivesIsWarnedOfAndLeftToStaff() {
        made(post("/v1/tax-rules", "{name: 'KDV', country: 'TM', rate: 20, inclusive: true}"));
        String check = "/v1/compliance/price-check?country=TM&price=";
        get(check + "99.99").spec(answer(200, "{reachable: false, lower: '99.98', higher: '100.00'}"));
        get(check + "100").spec(answer(200, "{reachable: true, lower: null}"));
        get(check + "99.999").spec(refusal(422, "price"));
        get("/v1/compliance/price-check?country=TJ&price=99.99").spec(answer(200, "{reachable: true}"));

        String invoice = paid(
                customerWith("name: 'Küsurat', country: 'TM', " + TAX_DETAILS),
                "lines: [{description: 'Paket', unit_price: '99.99'}]");
        assertThat(ends(invoice, "{status: 'failed'}")).contains("99.99", "99.98", "round_down");
        assertThat(parasut.madeFor(invoice)).isEmpty();

        patch(SETTINGS, "{round_down: true}").spec(answer(200, "{round_down: true}"));
        retry(invoice).statusCode(200);
        ends(invoice, "{status: 'done', total_difference: '0.01', vat_difference: '0.01'}");
        assertThat(sale(invoice).at("/attributes/net_total").decimalValue()).isEqualByComparingTo("99.98");
        assertThat(sale(invoice).at("/attributes/remaining").decimalValue()).isZero();
        invoice(invoice).spec(answer(200, "{status: 'paid', total: '99.99'}"));
    }

    @Test
    void aRateThatParasutLacksFailsWithItsReason() {
        String invoice =
                paid(taxpayer("Eski Oran A.Ş.", FIRM), "lines: [{description: 'Pil', unit_price: 100, tax_rate: 18}]");

        assertThat(ends(invoice, "{status: 'failed', step: 'sales_invoice'}")).contains("vat_rate listede yok");
    }

    @ParameterizedTest
    @EnumSource(names = {"MISCOUNTS", "MISCOUNTS_AND_ANSWER_LOST"})
    void aPaymentThatLeavesSomethingRemainingIsNotSentAgain(Fault fault) {
        parasut.suffer("payments", fault);
        String invoice = paid(taxpayer("Kalanlı A.Ş.", FIRM));
        assertThat(ends(invoice, "{status: 'failed', step: 'payment'}")).contains("1.00 remaining");

        retry(invoice).statusCode(200);
        ends(invoice, "{status: 'failed'}");

        parasut.change(sale(invoice), "{remaining: 0}");
        retry(invoice).statusCode(200);
        ends(invoice, "{status: 'done'}");
        assertThat(parasut.madeFor(invoice)).containsExactly("sales_invoices", "e_archives", "payments");
    }

    @Test
    void aPaymentIsRecordedOnlyToAnAccountOfItsOwnCurrency() {
        made(post("/v1/exchange-rates", "{currency: 'GBP', rate: '55.5', date: '%s'}", today()));
        String invoice =
                paid(customerWith("name: 'Sterlin A.Ş.', currency: 'GBP', tax_number: '" + FIRM + "', " + TAX_DETAILS));
        assertThat(ends(invoice, "{status: 'failed', step: 'payment'}"))
                .contains("account 7 is in TRL", "gbp_account_id");

        patch(SETTINGS, "{gbp_account_id: 9}").spec(answer(200, "{gbp_account_id: 9}"));
        retry(invoice).statusCode(200);

        ends(invoice, "{status: 'done'}");
        assertThat(parasut.all("payments", text(invoice(invoice), "number")))
                .singleElement()
                .asString()
                .contains("\"account_id\":9", "\"amount\":1200.00");
    }
}
