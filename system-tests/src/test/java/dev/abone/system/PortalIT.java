package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMailUtil;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Shared;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PortalIT extends Business {
    private static final String ASK = "/v1/portal/link-requests";

    @Test
    void theProductMakesALinkThatSignsOneCustomerInOnce() {
        String customer = customer("Portal Müşterisi");
        String other = customer("Başkası");
        Client app = abone.as("app").with("Idempotency-Key", customer);
        String url = app.post(linksOf(customer)).expect(201).text("url");
        assertThat(url).contains("/portal/enter#");
        assertThat(app.post(linksOf(customer)).body()).doesNotContain(secretOf(url));

        List<Answer> tries = atOnce(5, i -> enter(url));
        assertThat(tries).extracting(Answer::status).containsOnlyOnce(200).containsOnly(200, 401);
        Client portal = abone.anonymous()
                .withToken(tries.stream()
                        .filter(answer -> answer.status() == 200)
                        .findFirst()
                        .orElseThrow()
                        .text("access_token"));
        portal.get("/v1/auth/me").has("{role: 'customer', customer_id: '%s', sandbox: true}", customer);
        portal.get("/v1/customers/" + other).expect(404);
        portal.post(linksOf(other)).expect(403);
    }

    @Test
    void thereIsNoLinkForWhoeverIsUnknownDeletedOrErased() {
        admin.post(linksOf(UUID.randomUUID().toString())).expect(404);
        String deleted = customer("Silinen Portal");
        admin.post(linksOf(deleted), "{expires_in_minutes: 10081}").refused(422, "expires_in_minutes");
        admin.delete("/v1/customers/" + deleted).expect(204);
        admin.post(linksOf(deleted)).expect(404);

        String erased = customer("Unutulan Portal");
        String url = admin.post(linksOf(erased)).text("url");
        admin.post("/v1/customers/" + erased + "/erase").expect(200);
        settle();
        admin.post(linksOf(erased)).refused(409, "customer_erased");
        enter(url).refused(401, "link_expired");
    }

    @Test
    void aMailedLinkWorksAndIsKeptNowhere() throws Exception {
        String address = "INFO." + UUID.randomUUID() + "@example.com";
        String customer = admin.post("/v1/customers", "{name: 'Postayla Giren', email: '%s', locale: 'en'}", address)
                .id();
        settle();
        Answer known = abone.anonymous()
                .post(ASK, "{email: '%s'}", address.replace("INFO", "info"))
                .expect(202);
        assertThat(abone.anonymous()
                        .post(ASK, "{email: 'nobody@example.com'}")
                        .expect(202)
                        .body())
                .isEqualTo(known.body());

        String log = "/v1/mail?customer_id=" + customer;
        await().atMost(Duration.ofMinutes(1)).until(() -> !admin.get(log).rows().isEmpty());
        admin.get(log).has("{data: [{kind: 'sign_in', status: 'sent', subject: 'Your sign-in link'}]}");
        String quotedPrintable = GreenMailUtil.getBody(Shared.MAIL.of(address).get(0));
        String url = Pattern.compile("/portal/enter#[\\w-]+")
                .matcher(quotedPrintable.replace("=\r\n", ""))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(List.of(
                        admin.get(log).body(),
                        admin.get("/v1/audit?action=portal_link.created").body(),
                        admin.get("/v1/customers/" + customer + "/export").body(),
                        abone.log("gateway"),
                        abone.log("dunning-service")))
                .noneMatch(kept -> kept.contains(secretOf(url)));
        enter(url).has("{customer_id: '%s'}", customer);
    }

    private Answer enter(String url) {
        return abone.anonymous().post("/v1/portal/sessions", "{secret: '%s'}", secretOf(url));
    }

    private static String linksOf(String customer) {
        return "/v1/customers/" + customer + "/portal-links";
    }

    private static String secretOf(String url) {
        return url.substring(url.indexOf('#') + 1);
    }
}
