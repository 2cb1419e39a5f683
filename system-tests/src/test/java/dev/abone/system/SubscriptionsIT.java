package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubscriptionsIT extends Business {

    @Test
    void pagesCoverTheMergedAuditLogOnce() {
        String site = site(customer("Sayfalı"), "Şube", "S1");
        assertThat(admin.all("/v1/audit?limit=2&record_id=" + site)).hasSize(1);
    }

    @Test
    void aVersionTagPassesThroughTheGatewayBothWays() {
        String path = "/v1/customers/" + customer("Eski");
        String tag = admin.get(path).header("ETag");
        admin.with("If-Match", tag).patch(path, "{name: 'Yeni'}").expect(200);
        admin.with("If-Match", tag).patch(path, "{name: 'Daha yeni'}").refused(412, "version 2");
    }

    @Test
    void anOldContractIsBilledFromAGivenDate() {
        LocalDate month = today().withDayOfMonth(1);
        Subscriber shop = subscribe(
                customer("Eski Müşteri"),
                "type: 'manual_bank', start_date: '2019-03-15', bill_from: '%s', items: " + ALARM_ITEMS,
                month.minusMonths(2));
        settle();
        assertThat(shop.invoices().column("due_date", "status"))
                .containsExactly(
                        month + " pending", month.minusMonths(1) + " pending", month.minusMonths(2) + " pending");
        assertThat(shop.status()).isEqualTo("active");
    }

    /** E9. */
    @Test
    void taxIsRoundedOnce() {
        String item = "{description: 'A', unit_price: 0.33}";
        Subscriber shop =
                subscribe(customer("Kuruş"), "vat_rate: 20, items: [" + String.join(",", item, item, item) + "]");
        invoice(shop.invoice(0))
                .has("{tax: '0.20', total: '1.19', lines: [{tax: '0.07'}, {tax: '0.07'}, {tax: '0.06'}]}");
    }

    @Test
    void anInvoiceOfZeroIsPaidOnIssue() {
        String customer = customer("Bedava");
        Subscriber shop = subscribe(
                customer,
                "payment_method_id: '%s', items: [{description: 'Hediye', unit_price: 0}]",
                card(customer, "tok_ok"));
        settle();
        assertThat(shop.periods().text("data.0.status")).isEqualTo("paid");
        assertThat(attempts(shop.invoice(0))).isEmpty();
    }

    @Test
    void aPeriodThatWasCalledOffIsBilledAfreshWhenTheCancellationIsTakenBack() {
        Subscriber shop = cashSubscriber("Kararsız");
        String bill = "periods/" + shop.periods().text("data.1.start") + "/bill";
        String first = shop.act(bill, "{}").text("invoice_id");
        shop.act(bill, "{}").has("{invoice_id: '%s'}", first);
        shop.act("cancel", "{at_period_end: true}").expect(200);
        shop.act("uncancel", "{}").expect(200).has("{ends_on: null}");
        String second = shop.act(bill, "{}").text("invoice_id");
        settle();
        assertThat(List.of(invoice(first).text("status"), invoice(second).text("status")))
                .containsExactly("cancelled", "pending");
    }
}
