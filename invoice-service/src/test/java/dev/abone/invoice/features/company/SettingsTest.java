package dev.abone.invoice.features.company;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SettingsTest extends BackOffice {

    private static final String COMPANY = "/v1/settings/company";
    private static final String FISCAL = "/v1/settings/fiscal";

    @Test
    void theCompanyIsReadAsItWasSetAndEachChangeIsAudited() {
        ValidatableResponse before =
                patch(COMPANY, "{phone: null, rate_source: null}").statusCode(200);
        long version = Long.parseLong(text(before, "version"));

        patch(COMPANY, "{phone: '0212 000 00 00', rate_source: 'tcmb'}").statusCode(200);
        get(COMPANY)
                .spec(answer(
                        200,
                        "{version: %d, phone: '0212 000 00 00', rate_source: 'tcmb', base_currency: 'TRY'}",
                        version + 1));
        patch(COMPANY, "{rate_source: null}").statusCode(200);
        patch(COMPANY, "{rate_source: null}").statusCode(200);

        get(COMPANY).spec(answer(200, "{version: %d, rate_source: null}", version + 2));
        assertThat(bed.database().auditOf(text(before, "id")))
                .endsWith(
                        "test:admin settings.updated company " + json("{version: %d, rate_source: 'tcmb'}", version + 1)
                                + " " + json("{version: %d, rate_source: null}", version + 2));
    }

    @Test
    void theCompanysTurkishTaxNumberIsChecked() {
        patch(COMPANY, "{tax_number: '12345678901'}").spec(refusal(422, "tax_number is no TCKN"));
    }

    @Test
    void fiscalSettingsAreReadAsTheyWereSet() {
        String fields =
                "{recipients: ['muhasebe@example.com', 'mali@example.com'], warning_days: 3, exemption_code: '301'}";

        patch(FISCAL, fields).statusCode(200);
        patch(FISCAL, "{warning_days: 4, return_series: 'ABN'}").spec(refusal(422, "must differ from series"));

        get(FISCAL).spec(answer(200, fields));
    }

    @Test
    void editsAtOnceLoseNone() {
        long version = Long.parseLong(text(get(COMPANY), "version"));

        assertThat(atOnce(
                        8,
                        n -> bed.as("admin")
                                .body(json("{state: 'Bölge %d'}", n))
                                .patch(COMPANY)))
                .extracting(edit -> text(edit.then().statusCode(200), "version"))
                .doesNotHaveDuplicates();

        get(COMPANY).spec(answer(200, "{version: %d}", version + 8));
    }
}
