package dev.abone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Pictures;
import dev.abone.system.harness.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Each PDF is also left in target/pdf, to be looked at. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PdfIT extends Business {
    private static final String LINES =
            "lines: [{description: 'Alarm izleme', unit_price: '1234.50', tax_rate: 20, period_start: '2027-02-01', period_end: '2027-02-28'},"
                    + " {description: 'Kablo', unit_price: 12, quantity: '2.5', discount_percent: 10, tax_rate: 10}]";

    private String customer;

    @BeforeAll
    void introduceBothParties() {
        admin.patch("/v1/settings/company", """
                {name: 'Örnek Güvenlik A.Ş.', tax_number: '1234567890', tax_office: 'Kadıköy', address: 'Örnek Cad. No: 1', district: 'Kadıköy', city: 'İstanbul',
                 email: 'muhasebe@example.com', payment_instructions: 'Son ödeme tarihine kadar ödeyiniz.', footer: 'Mersis no 0000'}""").expect(200);
        admin.patch("/v1/settings/pdf", "{logo: '%s'}", Pictures.png(160, 48)).expect(200);
        admin.post(
                        "/v1/bank-accounts",
                        "{country: 'TR', bank_name: 'Örnek Bankası', account_holder: 'Örnek Güvenlik A.Ş.', iban: 'TR400006200000000000000001', qr_code: '%s'}",
                        Pictures.png(96, 96))
                .expect(201);
        customer = admin.post(
                        "/v1/customers",
                        "{name: 'Işık Çağrı & Oğulları', tax_number: '9876543217', tax_office: 'Şişli', address: 'Gül Sok. 5', city: 'İstanbul'}")
                .id();
        settle();
    }

    private String text(String name, String path) throws IOException {
        Answer answer = admin.get(path).expect(200);
        assertThat(answer.header("Content-Type")).isEqualTo("application/pdf");
        Files.write(Files.createDirectories(Path.of("target/pdf")).resolve(name + ".pdf"), answer.bytes());
        try (PDDocument pdf = Loader.loadPDF(answer.bytes())) {
            for (var font : pdf.getPage(0).getResources().getFontNames()) {
                assertThat(pdf.getPage(0).getResources().getFont(font).isEmbedded())
                        .isTrue();
            }
            return new PDFTextStripper().getText(pdf).replace('\u00a0', ' ');
        }
    }

    @Test
    void anInvoiceInEachLanguage() throws IOException {
        Answer invoice = issued(
                customer, "due_date: '2030-02-05', notes: 'Teşekkür ederiz.', internal_notes: 'gizli', " + LINES);
        String path = "/v1/invoices/" + invoice.id() + "/pdf";
        assertThat(text("invoice-tr", path))
                .contains(
                        invoice.text("number"),
                        "Işık Çağrı & Oğulları",
                        "Örnek Güvenlik A.Ş.",
                        "05.02.2030",
                        "KDV %20 (1.234,50)",
                        "1.511,10 ₺",
                        "TR40 0006 2000",
                        "Mersis no 0000")
                .doesNotContain("gizli");
        assertThat(text("invoice-en", path + "?language=en"))
                .contains("5 Feb 2030", "VAT 20% (1,234.50)", "TRY 1,511.10");
        String note = admin.post(
                        "/v1/invoices/" + invoice.id() + "/credit-notes",
                        "{reason: 'Kablo kullanılmadı', lines: [{number: 2}]}")
                .id();
        assertThat(text("credit-note", "/v1/credit-notes/" + note + "/pdf"))
                .contains("Alacak dekontu", invoice.text("number"), "29,70 ₺");
    }

    @Test
    void aQuoteOverSeveralPages() throws IOException {
        String lines = IntStream.rangeClosed(1, 70)
                .mapToObj(n -> "{description: 'Kalem " + n + "', unit_price: 100, tax_rate: 20}")
                .collect(joining(","));
        String quote = admin.post(
                        "/v1/quotes",
                        "{customer_id: '" + customer
                                + "', subject: 'Kamera sistemi', introduction: 'Teklifimiz aşağıdadır.', lines: ["
                                + lines + "]}")
                .id();
        assertThat(text("quote", "/v1/quotes/" + quote + "/pdf"))
                .contains("Kalem 1 ", "Kalem 70", "8.400,00 ₺", "1 / 3", "3 / 3");
    }

    @Test
    void usersTextStaysTextAndNothingIsFetched() throws IOException {
        String markup = "<img src=\"" + Shared.OUTSIDE.url("/p") + "\"/>{number}";
        String path = "/v1/invoices/"
                + issued(
                                customer,
                                "notes: '" + markup + "', lines: [{description: '" + "W".repeat(300)
                                        + " \\u0001 😀 </td>&lt;', unit_price: 1}]")
                        .id()
                + "/pdf";
        assertThat(text("awkward", path)).contains(markup, "</td>&lt;");
        admin.patch("/v1/settings/pdf", "{template: '<html><body>{buyer.name.getClass}</body></html>'}")
                .refused(422, "template");
        admin.patch("/v1/settings/pdf", "{template: '<html><body>'}").refused(422, "well-formed");
        admin.patch("/v1/settings/pdf", "{logo: '%s'}", Pictures.png(2001, 1)).refused(422, "2000 pixels");
        try {
            String template =
                    "<html><head><link rel=\"stylesheet\" href=\"%1$s\"/></head><body style=\"font-family: DejaVu Sans\"><img src=\"%1$s\"/>Özel {buyer.name}</body></html>";
            admin.patch("/v1/settings/pdf", "{template: '%s'}", template.formatted(Shared.OUTSIDE.url("/p")))
                    .expect(200);
            assertThat(text("own-template", path).strip()).isEqualTo("Özel Işık Çağrı & Oğulları");
        } finally {
            admin.patch("/v1/settings/pdf", "{template: null}").expect(200);
        }
        assertThat(Shared.OUTSIDE.asked()).doesNotContain("/p");
    }
}
