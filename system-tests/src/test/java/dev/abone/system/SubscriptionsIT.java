package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubscriptionsIT extends Business {
    @Test
    void aSiteHasOneLiveSubscriptionEvenWhenRequestsRace() {
        String customer = customer("Tek Abonelik");
        String body = "{customer_id: '" + customer + "', site_id: '" + site(customer, "Merkez", "1") + "', items: "
                + ALARM_ITEMS + "}";
        List<Answer> answers = atOnce(8, n -> admin.post("/v1/subscriptions", body));
        List<Answer> made =
                answers.stream().filter(answer -> answer.status() == 201).toList();
        assertThat(made).hasSize(1);
        answers.stream()
                .filter(answer -> answer.status() != 201)
                .forEach(answer -> answer.refused(409, "site_has_subscription"));
        admin.post("/v1/subscriptions/" + made.get(0).id() + "/cancel").expect(200);
        admin.post("/v1/subscriptions", body).expect(201);
        settle();
        assertThat(admin.get("/v1/invoices?customer_id=" + customer).rows()).hasSize(2);
    }

    @Test
    void searchIgnoresCaseAndTurkishLetters() {
        String customer = customer("IŞIKÇIOĞLU Güvenlik");
        Subscriber shop = subscribe(
                customer,
                "site_id: '%s', managed_by: 'Ekip 7', type: 'manual_bank', items: " + ALARM_ITEMS,
                site(customer, "Üsküdar İskele", "00%_981"));
        for (String search : List.of(
                "isikcioglu",
                "ışıkçıoğlu",
                "İSİKCİ",
                "uskudar iskele",
                "isikci ISKELE",
                "00%_981",
                "Is\u0327\u0131kc\u0327")) {
            assertThat(admin.get("/v1/subscriptions?search=" + URLEncoder.encode(search, UTF_8))
                            .column("id"))
                    .as(search)
                    .containsExactly(shop.id());
        }
        for (String search : List.of("isikcioglu kadikoy", "isik%oglu", "isikci_glu", "isikci％", "' or 1=1 --", "\\")) {
            assertThat(admin.get("/v1/subscriptions?search=" + URLEncoder.encode(search, UTF_8))
                            .rows())
                    .as(search)
                    .isEmpty();
        }
        admin.get("/v1/subscriptions?managed_by=Ekip+7&type=manual_bank&status=active")
                .has("{data: [{customer_name: 'IŞIKÇIOĞLU Güvenlik', site_name: 'Üsküdar İskele'}]}");
        assertThat(admin.get("/v1/subscriptions?managed_by=Ekip+7&status=paused")
                        .rows())
                .isEmpty();
        assertThat(admin.get("/v1/customers?search=guvenlik+isikci").column("id"))
                .containsExactly(customer);
    }

    @Test
    void pagesCoverAListOnce() {
        String customer = customer("Çok Şubeli");
        List<String> sites = IntStream.range(0, 7)
                .mapToObj(n -> site(customer, "Şube " + n, "S" + n))
                .toList();
        assertThat(admin.all("/v1/customers/" + customer + "/sites?limit=3"))
                .extracting(Answer::id)
                .isEqualTo(oldestFirst(sites));
        Subscriber shop = cashSubscriber("Sayfalı");
        assertThat(admin.all(shop.path() + "/periods?limit=5"))
                .extracting(Answer::id)
                .isEqualTo(shop.periods().column("id"));
        assertThat(admin.all("/v1/audit?limit=2&record_id=" + sites.get(0))).hasSize(1);
    }

    @Test
    void aPatchHonoursIfMatch() {
        String path = "/v1/customers/"
                + admin.post("/v1/customers", "{name: 'Eski', phone: '1', city: 'Ankara'}")
                        .id();
        String tag = admin.get(path).header("ETag");
        admin.with("If-Match", tag)
                .patch(path, "{name: 'Yeni', phone: null}")
                .expect(200)
                .has("{name: 'Yeni', phone: null, city: 'Ankara', version: 2}");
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

    /** E14, in a currency that no other test uses. */
    @Test
    void statsCountRevenueAndUnpaidMonths() {
        settle();
        long unpaid = Long.parseLong(admin.get("/v1/stats/subscriptions").text("unpaid_count"));
        String customer = admin.post("/v1/customers", "{name: 'Alp AG', country: 'CH', currency: 'CHF'}")
                .id();
        subscribe(
                customer,
                "billing_day: 1, vat_rate: 20, start_date: '%s', items: " + ALARM_ITEMS,
                today().minusMonths(2));
        subscribe(customer, "type: 'annual', vat_rate: 20, items: [{description: 'Yıllık', unit_price: 12000}]");
        subscribe(customer, "items: " + ALARM_ITEMS)
                .act("pause", "{reason: 'x'}")
                .expect(200);
        admin.get("/v1/stats/subscriptions")
                .has(
                        "{currencies: {CHF: {mrr: '4450.00', mrr_gross: '5340.00', arr: '53400.00'}}, unpaid_count: %d}",
                        unpaid + 2);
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
