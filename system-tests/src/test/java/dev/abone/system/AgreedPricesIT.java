package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The figures that somebody sees before they agree or pay, against what the invoices then say. */
class AgreedPricesIT extends Business {
    private static final String PREVIEW = "/v1/subscriptions/preview";

    /** 1,000.00 a month and 20% of tax. A tenth comes off the first invoice. */
    @Test
    void aBackdatedSubscriptionShowsItsInvoicesAndLeavesItsCouponUnused() {
        String customer = customer("Geriye Dönük");
        String code = UUID.randomUUID().toString().replaceAll("[\\d-]", "") + "ONCE";
        admin.post("/v1/coupons", "{code: '%s', percent_off: 10, duration: 'once', max_uses: 1}", code)
                .expect(201);
        String terms =
                "type: 'manual_bank', start_date: '%s', vat_rate: 20, coupon_code: '%s', items: [{description: 'Alarm', unit_price: 1000}]"
                        .formatted(today().withDayOfMonth(1).minusMonths(2), code);
        String body = "{customer_id: '" + customer + "', " + terms + "}";

        Answer preview = admin.post(PREVIEW, body)
                .expect(200)
                .has(
                        "{cycle: 'monthly', period_total: '1200.00', invoiced_now: [{total: '1080.00'}, {total: '1200.00'}, {total: '1200.00'}], next: {start: '%s', total: '1200.00'}}",
                        today().withDayOfMonth(1).plusMonths(1));
        settle();
        assertThat(admin.get("/v1/invoices?customer_id=" + customer).rows()).isEmpty();

        Subscriber shop = subscribe(customer, terms);
        settle();
        assertThat(oldestFirst(shop.invoices().column("period.start", "due_date", "total")))
                .isEqualTo(preview.rows("invoiced_now").stream()
                        .map(invoice -> invoice.line("start", "due_date", "total"))
                        .toList());
        admin.post(PREVIEW, body).refused(422, "coupon_exhausted");
    }

    /** Iceland's rule is this test's own: 25%. */
    @Test
    void aCustomerIsToldEachPriceWithItsTax() {
        admin.post("/v1/tax-rules", "{name: 'VSK', country: 'IS', rate: 25}").expect(201);
        String customer = customerIn("IS", "EUR");
        Client self = abone.asCustomer(customer);
        String small = plan("Small", "country: 'IS', currency: 'EUR', prices: {monthly: 100}, trial_days: 7");
        String large = plan("Large", "country: 'IS', currency: 'EUR', prices: {monthly: 1490}");
        String pack = admin.post(
                        "/v1/credit-packs", "{name: 'Pack', credits: 40, price: 60, currency: 'EUR', country: 'IS'}")
                .expect(201)
                .id();
        String wish = "{customer_id: '%s', plan_id: '%s'}";

        self.post(PREVIEW, wish, customer, small)
                .has(
                        "{period_total: '125.00', invoiced_now: [], next: {due_date: '%s', total: '125.00'}}",
                        today().plusDays(7));
        self.post(PREVIEW, wish, customerIn("IS", "EUR"), small).expect(404);
        String subscription = self.post("/v1/subscriptions", wish, customer, small)
                .expect(201)
                .id();
        self.post("/v1/subscriptions/" + subscription + "/plan-changes/preview", "{plan_id: '%s'}", large)
                .has("{period_total: '1862.50'}");

        String purchases = "/v1/customers/" + customer + "/credit-purchases";
        self.post(purchases + "/preview", "{credit_pack_id: '%s'}", pack)
                .has("{subtotal: '60.00', tax: '15.00', total: '75.00'}");
        String invoice =
                self.post(purchases, "{credit_pack_id: '%s'}", pack).expect(201).text("invoice_id");
        settle();
        invoice(invoice).has("{total: '75.00'}");
    }

    @Test
    void aPeriodsBalanceFollowsPaymentsCreditsAndAWriteOff() {
        Subscriber shop = cashSubscriber("Kısmen Ödeyen");
        String invoice = shop.invoice(0);
        assertThat(firstTwoBalances(shop)).containsExactly("1000.00", "1000.00");

        String payment = pay(invoice, "cash", "400").id();
        admin.post("/v1/invoices/" + invoice + "/credit-notes", "{amount: 50}").expect(201);
        assertThat(firstTwoBalances(shop)).containsExactly("550.00", "1000.00");

        admin.post("/v1/payments/" + payment + "/reverse", "{reason: 'Yanlış müşteri'}")
                .expect(200);
        assertThat(firstTwoBalances(shop)).containsExactly("950.00", "1000.00");

        admin.post("/v1/invoices/" + invoice + "/write-off").expect(200);
        shop.act("pause", "{reason: 'Kapalı'}").expect(200);
        assertThat(firstTwoBalances(shop)).containsExactly("0.00", "0.00");
    }

    private List<String> firstTwoBalances(Subscriber shop) {
        settle();
        return abone.as("field_worker")
                .get(shop.path() + "/periods")
                .column("balance")
                .subList(0, 2);
    }
}
