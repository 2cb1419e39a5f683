package dev.abone.payment.features.checkout;

import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.peer.PayLinks;
import dev.abone.payment.PaymentBed;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OpeningCheckoutsTest {
    PaymentBed bed;

    private Response open(String body, Object... values) {
        return bed.as("admin").body(json(body, values)).post("/v1/checkouts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.org/odeme",
                "https://panel.example.com.example.org/odeme",
                "https://panel.example.com/odeme/../x",
                "javascript:alert(1)"
            })
    void theBrowserIsSentBackOnlyWhereTheOperatorAllows(String url) {
        open("{invoice_id: '%s', return_url: '%s'}", bed.newInvoice(bed.newCustomer()), url)
                .then()
                .spec(refusal(422, "return_url"));
    }

    @Test
    void whatCannotBeDoneIsRefusedByName() {
        bed.useIyzico();
        UUID invoice = bed.newInvoice(bed.newCustomer());

        open("{invoice_id: '%s', provider: 'paypal'}", invoice).then().spec(refusal(422, "paypal is not set up"));
        bed.asCustomer(bed.newCustomer())
                .body(json("{invoice_id: '%s', provider: 'sandbox'}", invoice))
                .post("/v1/checkouts")
                .then()
                .spec(refusal(404, "invoice"));
        open(
                        "{customer_id: '%s', plan_id: '%s', provider: 'iyzico'}",
                        bed.newCustomerIn("JP", "JPY"), UUID.randomUUID())
                .then()
                .spec(refusal(422, "does not take JPY"));
    }

    @Test
    void thePayPageOffersACardOnlyWhileAProviderCanTakeIt() {
        String page = PayLinks.path(bed.newInvoice(bed.newCustomer()), bed.variable("ABONE_INTERNAL_TOKEN"));
        List<String> active = bed.database().column("update provider set active = false where active returning name");
        String without = bed.anonymous().get(page).asString();
        bed.database().execute("update provider set active = true where name = 'sandbox'");
        String with = bed.anonymous().get(page).asString();
        bed.database()
                .execute(
                        "update provider set active = (name = any(string_to_array(?, ',')))", String.join(",", active));

        assertThat(without).contains("pay as the invoice says").doesNotContain("<form");
        assertThat(with).contains("Pay by card");
    }

    private String instalmentsOffered() {
        open("{invoice_id: '%s', provider: 'iyzico'}", bed.newInvoice(bed.newCustomer()))
                .then()
                .statusCode(201);
        return bed.iyzico().lastOrder.path("enabledInstallments").toString();
    }

    private Response offerUpTo(int instalments, String provider) {
        return bed.as("admin").body(json("{most_instalments: %d}", instalments)).patch("/v1/providers/" + provider);
    }

    @Test
    void instalmentsAreOffUntilTheyAreSwitchedOn() {
        bed.useIyzico();
        assertThat(instalmentsOffered()).isEqualTo("[1]");

        offerUpTo(3, "iyzico").then().statusCode(200);
        assertThat(instalmentsOffered()).isEqualTo("[1,2,3]");

        offerUpTo(1, "iyzico").then().statusCode(200);
        offerUpTo(3, "stripe").then().spec(refusal(422, "offers none"));
        assertThat(bed.iyzico().complaints).isEmpty();
    }
}
