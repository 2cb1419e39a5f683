package dev.abone.dunning.features.mail;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.QuoteData;
import dev.abone.contracts.peer.MailParts;
import dev.abone.contracts.system.Service;
import dev.abone.dunning.DunningBed;
import dev.abone.testing.TestBed;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailQueueTest {
    private static final String ATTEMPTS = "abone_mail_attempts_total";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    DunningBed bed;

    @Test
    void ourOwnFaultKeepsAMessageQueuedAndOnlyItsRecipientsGivesItUp() {
        CustomerData gone = bed.newCustomer();
        CustomerData present = bed.newCustomer();
        bed.refuseMailTo(gone.email(), "550 5.1.1 No such user");
        bed.refuseMailTo(present.email(), "550 5.4.5 Daily user sending quota exceeded");
        double refused = bed.metric(ATTEMPTS, "\"refused\"");
        double failed = bed.metric(ATTEMPTS, "\"failed\"");

        sendAQuoteTo(gone);
        sendAQuoteTo(present);

        await().atMost(PATIENCE).untilAsserted(() -> {
            mailOf(gone).body("data.status", contains("failed"));
            mailOf(present).body("data.status", contains("queued"), "data[0].error", containsString("quota exceeded"));
            assertThat(bed.metric("abone_mail_queue_age_seconds", "")).isBetween(1.0, 86_400.0);
        });
        assertThat(bed.metric("abone_mail_deferred", "")).isPositive();
        assertThat(bed.metric(ATTEMPTS, "\"refused\"")).isEqualTo(refused + 1);
        assertThat(bed.metric(ATTEMPTS, "\"failed\"")).isGreaterThan(failed);

        String message = "/v1/mail/" + mailOf(present).extract().path("data[0].id");
        bed.as("admin").post(message + "/give-up").then().statusCode(200).body("status", equalTo("failed"));
        bed.as("admin").post(message + "/give-up").then().spec(refusal(409, "wrong_status"));

        bed.acceptAllMail();
        bed.as("admin").post(message + "/resend").then().statusCode(200);
        await().atMost(PATIENCE).untilAsserted(() -> mailOf(present).body("data.status", hasItem("sent")));
        assertThat(bed.mailsAcceptedFor(present.email())).isOne();
    }

    private void sendAQuoteTo(CustomerData customer) {
        Money total = Money.of("1250.00", "TRY");
        QuoteData quote = new QuoteData(
                Ids.next(), customer.id(), 1, "Q-1", "sent", "Alarm", TestBed.TODAY, total.currency(), total, null);
        bed.neighbour(Service.INVOICE)
                .answer("/internal/mail-parts/quotes/" + quote.id(), new MailParts("Örnek A.Ş.", null));
        bed.topics().publish(Service.INVOICE, QuoteData.of("sent"), quote);
    }

    private ValidatableResponse mailOf(CustomerData customer) {
        return bed.as("admin")
                .get("/v1/mail?customer_id=" + customer.id())
                .then()
                .statusCode(200);
    }
}
