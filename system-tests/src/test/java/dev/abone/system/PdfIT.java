package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Pictures;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfIT extends Business {
    @Test
    void anInvoiceShowsItsCustomerAndTheBusinesssBankAccount() throws IOException {
        admin.post(
                        "/v1/bank-accounts",
                        "{country: 'TR', bank_name: 'Örnek Bankası', account_holder: 'Örnek Güvenlik A.Ş.', iban: 'TR400006200000000000000001', qr_code: '%s'}",
                        Pictures.png(96, 96))
                .expect(201);
        settle();
        String invoice = issued(customer("Işık Çağrı & Oğulları"), "lines: [{description: 'Alarm', unit_price: 100}]")
                .id();

        Answer file = admin.get("/v1/invoices/" + invoice + "/pdf").expect(200);

        assertThat(file.header("Content-Type")).isEqualTo("application/pdf");
        try (PDDocument pdf = Loader.loadPDF(file.bytes())) {
            assertThat(new PDFTextStripper().getText(pdf).replace('\u00a0', ' '))
                    .contains("Işık Çağrı & Oğulları", "TR40 0006 2000");
        }
    }
}
