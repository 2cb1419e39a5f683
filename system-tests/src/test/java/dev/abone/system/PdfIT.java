package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The invoice service's own tests have the details. These reach each library that a PDF needs, in the service as it was built. */
class PdfIT extends Business {
    private static final String NAME = "Işık Çağrı & Oğulları";
    private static final String LINES = "lines: [{description: 'Alarm', unit_price: 100}]";
    private static final String LETTERHEAD = "/v1/settings/pdf";

    /** @param pictures the first page's, as "width x height" */
    private record Printed(String text, List<String> pictures) {}

    @AfterEach
    void restoreTheLetterhead() {
        admin.patch(LETTERHEAD, "{logo: null, template: null}").expect(200);
    }

    @Test
    void anInvoiceShowsItsCustomerAndTheBusinesssBankAccount() throws IOException {
        admin.post(
                        "/v1/bank-accounts",
                        "{country: 'TR', bank_name: 'Örnek Bankası', account_holder: 'Örnek Güvenlik A.Ş.', iban: 'TR400006200000000000000001', qr_code: '%s'}",
                        Pictures.png(96, 96))
                .expect(201);
        settle();

        assertThat(print("/v1/invoices/" + issued(customer(NAME), LINES).id()).text())
                .contains(NAME, "TR40 0006 2000");
    }

    static Stream<Arguments> kindsOfPicture() {
        return Stream.of(
                Arguments.of("png", BufferedImage.TYPE_INT_RGB),
                Arguments.of("png", BufferedImage.TYPE_INT_ARGB),
                Arguments.of("png", BufferedImage.TYPE_BYTE_INDEXED),
                Arguments.of("png", BufferedImage.TYPE_BYTE_GRAY),
                Arguments.of("jpeg", BufferedImage.TYPE_INT_RGB),
                Arguments.of("jpeg", BufferedImage.TYPE_BYTE_GRAY));
    }

    @ParameterizedTest
    @MethodSource("kindsOfPicture")
    void theLogoIsPrinted(String format, int type) throws IOException {
        admin.patch(LETTERHEAD, "{logo: '%s'}", Pictures.chequered(format, type, 160, 48))
                .expect(200);

        assertThat(print("/v1/invoices/" + issued(customer(NAME), LINES).id()).pictures())
                .contains("160 x 48");
    }

    @Test
    void aCreditNoteAndAQuoteKeepTheirTurkishLetters() throws IOException {
        String customer = customer(NAME);
        Answer note = admin.post("/v1/invoices/" + issued(customer, LINES).id() + "/credit-notes", "{amount: 10}")
                .expect(201);
        Answer quote = admin.post("/v1/quotes", "{customer_id: '%s', subject: 'İzleme ğüşöç', " + LINES + "}", customer)
                .expect(201);

        assertThat(print("/v1/credit-notes/" + note.id()).text()).contains(NAME, "10,00 ₺");
        assertThat(print("/v1/quotes/" + quote.id()).text()).contains(NAME, "İzleme ğüşöç");
    }

    @Test
    void aTemplateThatIsNotWellFormedIsRefused() {
        admin.patch(LETTERHEAD, "{template: '<html><body>'}").refused(422, "well-formed");
    }

    private Printed print(String document) throws IOException {
        Answer file = admin.get(document + "/pdf").expect(200);
        assertThat(file.header("Content-Type")).isEqualTo("application/pdf");
        try (PDDocument pdf = Loader.loadPDF(file.bytes())) {
            PDResources resources = pdf.getPage(0).getResources();
            List<String> pictures = new ArrayList<>();
            for (COSName name : resources.getXObjectNames()) {
                if (resources.getXObject(name) instanceof PDImageXObject picture) {
                    pictures.add(picture.getWidth() + " x " + picture.getHeight());
                }
            }
            return new Printed(new PDFTextStripper().getText(pdf).replace('\u00a0', ' '), pictures);
        }
    }
}
