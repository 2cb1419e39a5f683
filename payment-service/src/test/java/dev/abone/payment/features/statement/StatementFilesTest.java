package dev.abone.payment.features.statement;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.payment.PaymentBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class StatementFilesTest {
    PaymentBed bed;

    private static final String STATEMENTS = "/v1/bank-statements";
    private static final String MAPPINGS = "/v1/bank-mappings";

    private Response upload(String rest, String file) {
        return upload(rest, file.getBytes(UTF_8));
    }

    private Response upload(String rest, byte[] file) {
        return bed.as("admin")
                .contentType("application/octet-stream")
                .body(file)
                .post(STATEMENTS + rest);
    }

    private Response read(Response uploaded) {
        return bed.as("admin")
                .get(STATEMENTS + "/"
                        + uploaded.then().statusCode(201).extract().path("id"));
    }

    private Response saveMapping(String body, Object... values) {
        return bed.as("admin").body(json(body, values)).post(MAPPINGS);
    }

    /** The files are of March. */
    @BeforeEach
    void beInApril() {
        bed.database().execute("update installation set sandbox_date = greatest(sandbox_date, '2027-04-01')");
    }

    @ParameterizedTest
    @CsvSource({"isbank.xls, xls, 1", "kuveytturk-html.xls, html, 0", "halkbank-dated-devir.xlsx, xlsx, 1"})
    void aBanksFileIsReadAndItsOtherRowsAreCounted(String name, String format, int skipped) throws IOException {
        read(upload("?record=false", Files.readAllBytes(Path.of("src/test/resources/sheets", name))))
                .then()
                .spec(answer(
                        200,
                        "{format: '%s', skipped_row_count: %d, warnings: [], lines: [{amount: '1250.00'}, {amount: '2500.50'}, {amount: '-3400.75'}]}",
                        format,
                        skipped));
    }

    @Test
    void anUnknownHeaderIsShownNamedAndRemembered() {
        String file = "Uzak Banka\nVakit;;Para;Para\n01.02.2026;Devir;;9,00\n02.02.2026;masraf;1;-4,56";
        String read = "{lines: [{amount: '-4.56', text: 'masraf'}], skipped_rows: [{row: 3}]}";
        upload("", file).then().spec(refusal(422, "column=date:Heading"));
        upload("/preview", file)
                .then()
                .spec(
                        answer(
                                200,
                                "{header_row: 2, missing: ['date', 'amount', 'text'], rows: [{cells: ['Uzak Banka']}, {}, {}, {}]}"));
        upload("?header_row=2&column=date:A&column=text:B&column=amount:D", file)
                .then()
                .spec(answer(201, read));

        String mapping =
                "{name: 'Uzak', header: ['Vakit', '', 'Para', 'Para'], columns: {date: 'A', text: 'B', amount: '%s'}}";
        String wrong =
                saveMapping(mapping, "C").then().statusCode(201).extract().path("id");
        saveMapping(mapping, "D").then().statusCode(201);
        bed.as("admin").delete(MAPPINGS + "/" + wrong).then().statusCode(404);
        upload("", file).then().spec(answer(201, read));
        saveMapping("{name: 'Harf', columns: {date: 'A'}}").then().spec(refusal(422, "not letters"));
    }

    @Test
    void aSavedMappingReadsAnotherBank() {
        String file = "Gün;Not;Meblağ\n01.02.2026;faiz;-3,21";
        upload("", file).then().spec(refusal(422, "column=date:Heading"));
        saveMapping("{name: 'Öteki banka', columns: {date: 'Gün', text: 'Not', amount: 'Meblağ'}}")
                .then()
                .statusCode(201);

        read(upload("", file))
                .then()
                .spec(
                        answer(
                                200,
                                "{format: 'csv', lines: [{date: '2026-02-01', amount: '-3.21', currency: 'TRY', text: 'faiz'}]}"));
    }
}
