package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class MailIT extends Business {
    private static final String LINES = "lines: [{description: 'Kurulum', quantity: 1, unit_price: 1250}]";

    private final String address = UUID.randomUUID() + "@example.com";
    private final String customer = admin.post("/v1/customers", "{name: '<b>Işık</b> & Oğlu', email: '%s'}", address)
            .expect(201)
            .id();

    @Test
    void anInvoiceComesWithItsPdfAndALinkThatPaysIt() throws Exception {
        useIyzico();
        Answer invoice = issued(customer, LINES);
        settle();

        MimeMessage mail = Shared.MAIL.of(address).get(0);
        Multipart parts = (Multipart) mail.getContent();
        Multipart words = (Multipart) parts.getBodyPart(0).getContent();
        String text = (String) words.getBodyPart(0).getContent();
        assertThat(mail.getSubject()).isEqualTo(invoice.text("number") + " numaralı faturanız");
        assertThat(text).contains("Sayın <b>Işık</b> & Oğlu,", "1.250,00");
        assertThat((String) words.getBodyPart(1).getContent()).contains("&lt;b&gt;Işık&lt;/b&gt; &amp; Oğlu");
        assertThat(parts.getBodyPart(1).getInputStream().readNBytes(5))
                .asString()
                .isEqualTo("%PDF-");

        String link = text.replaceFirst("(?s).*(http://\\S+).*", "$1");
        Client browser = new Client("", Map.of());
        browser.get(link + "0").refused(404, "pay link");
        assertThat(browser.get(link).expect(200).body()).contains("1250.00");
        browser.get(browser.post(browser.post(link).expect(303).header("Location"))
                        .header("Location"))
                .expect(200);
        settle();
        invoice(invoice.id()).has("{status: 'paid'}");
        assertThat(new Topics(abone).typesOf(customer, "abone.invoice"))
                .containsExactly("invoice.created", "invoice.issued", "invoice.sent", "invoice.paid");
    }

    @Test
    void aServerThatIsDownDelaysNoBillingAndLosesNothing() {
        Shared.MAIL.whileDown(() -> {
            pay(issued(customer, LINES).id(), "cash");
            settle();
            assertThat(admin.get("/v1/mail?customer_id=" + customer).column("status"))
                    .containsExactly("queued", "queued");
        });

        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> Shared.MAIL.of(address).size() == 2);
    }

    @Test
    void anEditedTemplateIsUsedUntilItIsReset() throws Exception {
        String template = "/v1/mail-templates/quote/en";
        admin.patch("/v1/customers/" + customer, "{locale: 'en-GB'}").expect(200);
        admin.patch(template, "{text: '{cost}'}").refused(422, "text is no working template");
        admin.post(template + "/preview", "{subject: 'Offer for {amount}'}")
                .has("{subject: 'Offer for TRY\u00a04,140.00'}");
        admin.patch(template, "{subject: 'An offer'}").expect(200).has("{version: 1}");

        admin.post("/v1/quotes/"
                        + admin.post("/v1/quotes", "{customer_id: '" + customer + "', subject: 'Alarm', " + LINES + "}")
                                .expect(201)
                                .id()
                        + "/send")
                .expect(200);
        settle();

        assertThat(Shared.MAIL.of(address).get(0).getSubject()).isEqualTo("An offer");
        admin.delete(template).has("{version: 0, subject: 'Quote {number}'}");
    }

    @Test
    void aTrialsEndARejectedReceiptAndACancellationAreTold() {
        Subscriber shop = subscribe(
                customer,
                "collection: 'bank_transfer', plan_id: '%s'",
                plan("Deneme", "prices: {monthly: 100}, trial_days: 5, dunning_policy: 'prepaid'"));
        advanceTo(today().plusDays(3));
        String receipt = admin.post(
                        "/v1/invoices/" + shop.invoice(0) + "/receipts", "{url: 'https://example.com/dekont'}")
                .expect(201)
                .id();

        admin.post("/v1/receipts/" + receipt + "/reject", "{reason: 'Tutar eksik'}")
                .expect(200);
        shop.act("cancel", "{}").expect(200);
        settle();

        Answer mail = admin.get("/v1/sandbox/mail?to=" + address);
        assertThat(mail.column("kind")).containsOnlyOnce("trial_ending", "receipt_rejected", "cancelled");
        assertThat(mail.column("text")).anyMatch(text -> text.contains("onaylanmadı: Tutar eksik"));
    }

    @Test
    void aDebitCardThatNeedsItsHolderGetsAPayLinkAndNoRetry() {
        useIyzico();
        String address = UUID.randomUUID() + "@example.com";
        String customer = admin.post("/v1/customers", "{name: 'Banka Kartı', email: '%s'}", address)
                .expect(201)
                .id();
        Subscriber shop = subscribe(
                customer,
                "payment_method_id: '%s', items: [{description: 'Alarm', unit_price: 1000}]",
                card(customer, "iyzico", "user|" + IyzicoStandIn.DEBIT_CARD));
        advanceTo(today().plusDays(3));

        admin.get("/v1/payments?invoice_id=" + shop.invoice(0))
                .has("{data: [{status: 'failed', decline: 'needs_customer'}]}");
        assertThat(admin.get("/v1/sandbox/mail?to=" + address).column("kind", "text"))
                .filteredOn(mail -> mail.startsWith("payment_failed"))
                .singleElement()
                .asString()
                .contains("/v1/pay/" + shop.invoice(0));
    }
}
