package dev.abone.payment.features.receipt;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.payment.PaymentBed;
import dev.abone.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReceiptUploadsTest {
    PaymentBed bed;

    @Test
    void onlyAWebLinkOrAHarmlessFileIsTaken() {
        UUID customer = bed.newCustomer();
        String receipts = "/v1/invoices/" + bed.newInvoice(customer) + "/receipts";
        byte[] png = Samples.png(16, 16);

        bed.asCustomer(customer)
                .body(json("{url: 'javascript:alert(1)'}"))
                .post(receipts)
                .then()
                .spec(refusal(422, "http or https"));
        bed.asCustomer(customer)
                .contentType("image/png")
                .body("<svg onload='alert(1)'/>".getBytes(UTF_8))
                .post(receipts)
                .then()
                .spec(refusal(422, "must be a PDF"));
        bed.asCustomer(customer)
                .contentType("multipart/form-data")
                .body("x".getBytes(UTF_8))
                .post(receipts)
                .then()
                .spec(refusal(400, "multipart"));
        bed.asCustomer(customer)
                .contentType("application/octet-stream")
                .body(png)
                .post(receipts)
                .then()
                .spec(answer(201, "{file_type: 'image/png'}"));
    }
}
