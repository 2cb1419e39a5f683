package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One file of each format, through the services as they were built. Their own tests have the details. A native executable can lack a class,
 * a charset or a message that a library loads by name, and only using it shows that.
 */
class FileFormatsIT extends Business {
    private static final String STATEMENTS = "/v1/bank-statements?record=false";
    private static final String COMPANY = "/v1/settings/company";
    private static final String TRIAL_IMPORT = "/v1/imports?year=2027&dry_run=true";

    private Answer upload(String path, byte[] file) {
        return admin.send("POST", path, HttpRequest.BodyPublishers.ofByteArray(file));
    }

    private static byte[] sample(String service, String name) throws IOException {
        return Files.readAllBytes(Installation.HOME.resolve(service + "-service/src/test/resources/" + name));
    }

    @ParameterizedTest
    @CsvSource({
        "sheets/isbank.xls, 1250.00",
        "sheets/kuveytturk-html.xls, 1250.00",
        "sheets/halkbank-dated-devir.xlsx, 1250.00",
        "sheets/bare-quote.csv, 1250.00",
        "bank-messages/mt940-blank-entry-date.sta, 65.00",
        "bank-messages/camt054.xml, 65.00"
    })
    void aBankStatementIsRead(String name, String firstAmount) throws IOException {
        assertThat(upload(STATEMENTS, sample("payment", name)).expect(201).text("lines.0.amount"))
                .isEqualTo(firstAmount);
    }

    @ParameterizedTest
    @CsvSource({"sheets/isbank.xls, 422", "sheets/halkbank-dated-devir.xlsx, 422", "bank-messages/camt054.xml, 400"})
    void aStatementThatIsCutShortIsRefused(String name, int status) throws IOException {
        byte[] whole = sample("payment", name);

        upload(STATEMENTS, Arrays.copyOf(whole, whole.length / 2)).expect(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1254", "UTF-16", "UTF-8"})
    void turkishLettersAreReadHoweverTheyWereSaved(String charset) {
        String text = "Şube ığüşöç İĞÜŞÖÇ " + charset;
        byte[] file = ("Tarih;Açıklama;Tutar\n05.01.2020;" + text + ";-1,50").getBytes(Charset.forName(charset));

        upload(STATEMENTS, file).expect(201).has("{lines: [{text: '%s', amount: '-1.50'}]}", text);
    }

    @Test
    void theSubscriberSheetIsReadFromAWorkbook() throws IOException {
        upload(TRIAL_IMPORT, sample("subscription", "sheets/sheet-merged.xlsx"))
                .has("{created: {sites: 2, subscriptions: 2}}");
    }

    /** It is a bank's, so its cells are shown but no column of subscribers is found. */
    @ParameterizedTest
    @ValueSource(strings = {"isbank.xls", "kuveytturk-html.xls"})
    void theImportOpensOlderWorkbooksToo(String name) throws IOException {
        assertThat(upload("/v1/imports/preview", sample("payment", "sheets/" + name))
                        .expect(200)
                        .body())
                .containsPattern("2[.,]?500[.,]5");
    }

    @Test
    void aCentralBanksRatesAreRead() {
        String ecb =
                "<Envelope><Cube><Cube time='2020-01-02'><Cube currency='NOK' rate='10'/><Cube currency='TRY' rate='50'/></Cube></Cube></Envelope>";

        upload("/v1/exchange-rates/import", ecb.getBytes(UTF_8)).expect(200).has("{source: 'ecb', rates: 2}");
        upload("/v1/exchange-rates/import", "<Envelope><Cube>".getBytes(UTF_8)).refused(400, "not well-formed");
    }

    @Test
    void anInvoiceIsWrittenAsUbl() {
        ObjectNode before = (ObjectNode) admin.get(COMPANY).expect(200).json();
        admin.patch(COMPANY, "{name: 'Örnek Güvenlik A.Ş.', tax_number: '1234567890', " + TAX_DETAILS + "}")
                .expect(200);
        Answer invoice = issued(
                taxpayer("Işık & Oğulları", "9876543217"),
                "lines: [{description: 'Alarm', unit_price: 1000, tax_rate: 20}]");

        Answer ubl = admin.get("/v1/invoices/" + invoice.id() + "/ubl");
        admin.sendText(
                        "PATCH",
                        COMPANY,
                        before.retain("name", "tax_number", "tax_office", "address", "district", "city")
                                .toString())
                .expect(200);

        assertThat(ubl.expect(200).body()).contains("Işık &amp; Oğulları", ">1200.00</cbc:PayableAmount>");
    }
}
