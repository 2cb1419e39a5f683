package dev.abone.invoice.features.parasut;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountTest extends ParasutOffice {

    @Test
    void anActiveAccountNeedsItsCompany() {
        patch(SETTINGS, "{company_id: null}").spec(refusal(422, "company_id is required"));
    }

    @Test
    void aNewTokenIsKeptWithNoNewVersionAndNoSecretIsShown() {
        ValidatableResponse before = get(SETTINGS);
        String given = parasut.refreshToken();
        String customer = taxpayer("Jetonlu A.Ş.", "1111111114");
        ends(paid(customer), "{status: 'done'}");
        assertThat(parasut.refreshToken()).isNotEqualTo(given);

        // The token that was given is spent, so this works only with its successor.
        parasut.expireAccessToken();
        ends(paid(customer), "{status: 'done'}");

        assertThat(body(get(SETTINGS))).isEqualTo(body(before));
        List<String> audit = bed.database()
                .auditOf(bed.database().column("select id from parasut_account").get(0));
        assertThat(audit).hasSize(Integer.parseInt(text(before, "version")) - 1);
        assertThat(body(before) + " " + audit).doesNotContain("gizli", "refresh-", "sealed");
    }
}
