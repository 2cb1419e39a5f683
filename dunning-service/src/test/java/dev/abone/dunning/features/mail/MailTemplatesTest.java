package dev.abone.dunning.features.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.dunning.DunningBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailTemplatesTest {
    private static final String TEMPLATE = "/v1/mail-templates/quote/en";
    private static final String LISTED = "data.find { it.kind == 'quote' && it.language == 'en' }.";

    DunningBed bed;

    @Test
    void aTemplateIsStoredFromItsFirstEditUntilItIsReset() {
        edit(Map.of("subject", "Quote {number}")).body("version", equalTo(0));
        assertThat(bed.database().column("select id from mail_template")).isEmpty();

        String id = edit(Map.of("subject", "An offer"))
                .body("version", equalTo(1))
                .extract()
                .path("id");
        edit(Map.of("enabled", false)).body("version", equalTo(2));
        bed.as("admin")
                .get("/v1/mail-templates")
                .then()
                .body(LISTED + "subject", equalTo("An offer"), LISTED + "enabled", equalTo(false));

        bed.as("admin")
                .delete(TEMPLATE)
                .then()
                .statusCode(200)
                .body("version", equalTo(0), "subject", equalTo("Quote {number}"));
        assertThat(bed.database().column("select id from mail_template")).isEmpty();
        List<String> audit = bed.database().auditOf(id);
        assertThat(audit).hasSize(3).startsWith("""
                test:admin mail_template.updated mail_template {"version":0,"subject":"Quote {number}"} {"version":1,"subject":"An offer"}""", """
                test:admin mail_template.updated mail_template {"version":1,"enabled":true} {"version":2,"enabled":false}""");
        assertThat(audit.get(2))
                .startsWith("test:admin mail_template.reset mail_template {\"id\":")
                .endsWith("} {}");
    }

    private ValidatableResponse edit(Map<String, Object> fields) {
        return bed.as("admin").body(fields).patch(TEMPLATE).then().statusCode(200);
    }
}
