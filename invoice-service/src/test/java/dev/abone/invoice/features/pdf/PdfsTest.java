package dev.abone.invoice.features.pdf;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.contracts.system.Service;
import dev.abone.invoice.BackOffice;
import dev.abone.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each PDF is also left in target/pdf, to be looked at. */
@QuarkusTest
class PdfsTest extends BackOffice {

    private static final String LETTERHEAD = "/v1/settings/pdf";
    private static final String LINES =
            "lines: [{description: 'Alarm izleme', unit_price: '1234.50', tax_rate: 20, period_start: '2027-02-01', period_end: '2027-02-28'},"
                    + " {description: 'Kablo', unit_price: 12, quantity: '2.5', discount_percent: 10, tax_rate: 10}]";

    private String customer;

    @BeforeEach
    void introduceBothParties() throws IOException {
        patch("/v1/settings/company", """
                {name: 'Örnek Güvenlik A.Ş.', tax_number: '1234567890', tax_office: 'Kadıköy', address: 'Örnek Cad. No: 1', district: 'Kadıköy', city: 'İstanbul',
                 email: 'muhasebe@example.com', payment_instructions: 'Son ödeme tarihine kadar ödeyiniz.', footer: 'Mersis no 0000'}""").statusCode(200);
        patch(LETTERHEAD, "{logo: '%s', template: null}", Samples.pngAsDataUri(160, 48))
                .statusCode(200);
        customer = customerWith(
                "name: 'Işık Çağrı & Oğulları', tax_number: '9876543217', tax_office: 'Şişli', address: 'Gül Sok. 5', city: 'İstanbul'");
    }

    @Test
    void anInvoiceInEachLanguage() throws IOException {
        BankAccountData account = new BankAccountData(
                UUID.randomUUID(),
                1,
                "TR",
                null,
                "Örnek Bankası",
                "Örnek Güvenlik A.Ş.",
                "TR400006200000000000000001",
                null,
                null,
                null,
                Samples.pngAsDataUri(96, 96),
                false);
        bed.topics().publish(Service.PAYMENT, BankAccountData.SAVED, account);
        eventually(() -> assertThat(bed.database().column("select id from bank_account where id = ?", account.id()))
                .hasSize(1));
        ValidatableResponse invoice =
                issue(customer, "due_date: '2030-02-05', notes: 'Teşekkür ederiz.', internal_notes: 'gizli', " + LINES);
        String path = "/v1/invoices/" + text(invoice, "id");

        assertThat(printed("invoice-tr", path + "/pdf"))
                .contains(
                        text(invoice, "number"),
                        "Işık Çağrı & Oğulları",
                        "Örnek Güvenlik A.Ş.",
                        "05.02.2030",
                        "KDV %20 (1.234,50)",
                        "1.511,10 ₺",
                        "TR40 0006 2000",
                        "Mersis no 0000")
                .doesNotContain("gizli");
        assertThat(printed("invoice-en", path + "/pdf?language=en"))
                .contains("5 Feb 2030", "VAT 20% (1,234.50)", "TRY 1,511.10");
        String note = made(post(path + "/credit-notes", "{reason: 'Kablo kullanılmadı', lines: [{number: 2}]}"));
        assertThat(printed("credit-note", "/v1/credit-notes/" + note + "/pdf"))
                .contains("Alacak dekontu", text(invoice, "number"), "29,70 ₺");
    }

    @Test
    void aQuoteOverSeveralPages() throws IOException {
        String lines = IntStream.rangeClosed(1, 70)
                .mapToObj(n -> "{description: 'Kalem " + n + "', unit_price: 100, tax_rate: 20}")
                .collect(joining(","));
        String quote = made(post(
                "/v1/quotes",
                "{customer_id: '%s', subject: 'Kamera sistemi', introduction: 'Teklifimiz aşağıdadır.', lines: [%s]}",
                customer,
                lines));

        assertThat(printed("quote", "/v1/quotes/" + quote + "/pdf"))
                .contains("Kalem 1 ", "Kalem 70", "8.400,00 ₺", "1 / 3", "3 / 3");
    }

    @Test
    void usersTextStaysTextAndNothingIsFetched() throws IOException {
        String link = bed.outside().url("/p");
        String markup = "<img src=\"" + link + "\"/>{number}";
        String path = "/v1/invoices/"
                + issued(
                        customer,
                        "notes: '" + markup + "', lines: [{description: '" + "W".repeat(300)
                                + " \\u0001 😀 </td>&lt;', unit_price: 1}]")
                + "/pdf";
        assertThat(printed("awkward", path)).contains(markup, "</td>&lt;");

        String template =
                "<html><head><link rel=\"stylesheet\" href=\"%1$s\"/></head><body style=\"font-family: DejaVu Sans\"><img src=\"%1$s\"/>Özel {buyer.name}</body></html>";
        patch(LETTERHEAD, "{template: '%s'}", template.formatted(link)).statusCode(200);
        assertThat(printed("own-template", path).strip()).isEqualTo("Özel Işık Çağrı & Oğulları");
        assertThat(bed.outside().callsTo("/p")).isEmpty();
    }

    @Test
    void aLetterheadThatCannotBePrintedIsNotStored() throws IOException {
        String version = text(get(LETTERHEAD), "version");

        patch(LETTERHEAD, "{template: '<html><body>{buyer.name.getClass}</body></html>'}")
                .spec(refusal(422, "template"));
        patch(LETTERHEAD, "{template: '<html><body>'}").spec(refusal(422, "well-formed"));
        patch(LETTERHEAD, "{logo: '%s'}", Samples.pngAsDataUri(2001, 1)).spec(refusal(422, "2000 pixels"));

        get(LETTERHEAD)
                .spec(answer(200, "{version: %s, template: null, logo: '%s'}", version, Samples.pngAsDataUri(160, 48)));
    }

    /** The text of a PDF, whose fonts must be embedded. */
    private String printed(String name, String path) throws IOException {
        byte[] file = get(path)
                .statusCode(200)
                .header("Content-Type", "application/pdf")
                .extract()
                .asByteArray();
        Files.write(Files.createDirectories(Path.of("target/pdf")).resolve(name + ".pdf"), file);
        try (PDDocument pdf = Loader.loadPDF(file)) {
            PDResources resources = pdf.getPage(0).getResources();
            for (var font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
            return new PDFTextStripper().getText(pdf).replace('\u00a0', ' ');
        }
    }
}
