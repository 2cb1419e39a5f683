package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReceiptsIT extends Business {
    private static final String PDF = "%PDF-1.7\n" + "x".repeat(3_000_000);

    private final Subscriber shop = subscribe(
            customer("Havaleci"),
            "collection: 'bank_transfer', plan_id: '%s'",
            plan("Temel", "prices: {monthly: 250}, dunning_policy: 'prepaid'"));
    private final Client self = abone.asCustomer(shop.customer());
    private final String receipts = "/v1/invoices/" + shop.invoice(0) + "/receipts";

    @Test
    void aRejectedReceiptIsSentAgainAndItsApprovalPaysOnce() {
        String first = "/v1/receipts/"
                + self.post(receipts, "{url: '%s'}", Shared.OUTSIDE.url("/dekont"))
                        .expect(201)
                        .id();
        self.post(receipts, "{url: 'https://example.com/2'}").refused(409, "receipt_in_review");
        admin.post(first + "/reject", "{reason: 'Okunmuyor'}").expect(200);
        self.get(first).has("{status: 'rejected', rejection_reason: 'Okunmuyor'}");

        String second = "/v1/receipts/"
                + self.with("Content-Type", "multipart/form-data; boundary=b")
                        .sendText(
                                "POST",
                                receipts,
                                "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"dekont.pdf\"\r\n\r\n"
                                        + PDF + "\r\n--b--\r\n")
                        .expect(201)
                        .id();
        assertThat(admin.get(second + "/file").expect(200).body().equals(PDF)).isTrue();
        abone.asCustomer(customer("Meraklı")).get(second + "/file").refused(404, "receipt");
        assertThat(shop.status()).isEqualTo("incomplete");
        List<Answer> approvals = atOnce(4, n -> admin.post(second + "/approve"));
        settle();

        assertThat(approvals).extracting(Answer::status).containsOnly(200, 409).containsOnlyOnce(200);
        assertThat(attempts(shop.invoice(0))).containsExactly(today() + " succeeded 250.00");
        assertThat(shop.status()).isEqualTo("active");
        assertThat(Shared.OUTSIDE.asked()).doesNotContain("/dekont");
    }
}
