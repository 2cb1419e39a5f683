package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Jwts;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who sees what of records that they may reach. */
class PrivacyIT extends Business {
    private static final String SECRET_COST = "7654.32";

    private Subscriber withCost() {
        return subscribe(
                customer("Maliyetli"),
                "collection: 'cash', cost: '%s', notes: 'kapı kodu 1453', managed_by: 'Ekip 1', items: " + ALARM_ITEMS,
                SECRET_COST);
    }

    @Test
    void costReachesNoOneButAnAdmin() {
        Subscriber shop = withCost();
        shop.read().has("{cost: '%s'}", SECRET_COST);
        Client accountant = abone.as("accountant");
        List<Answer> answers = new ArrayList<>();
        for (Client client :
                List.of(accountant, abone.as("field_worker"), abone.as("app"), abone.asCustomer(shop.customer()))) {
            Stream.of(shop.path(), shop.path() + "/periods", "/v1/subscriptions?customer_id=" + shop.customer())
                    .map(client::get)
                    .forEach(answers::add);
        }
        answers.add(accountant.patch(shop.path(), "{notes: 'yeni'}"));
        answers.add(accountant.post(shop.path() + "/pause", "{reason: 'x'}"));
        answers.add(accountant.get("/v1/invoices/" + shop.invoice(0)));
        assertThat(answers)
                .allSatisfy(answer ->
                        assertThat(answer.expect(200).body()).doesNotContain("cost", "profit", "margin", SECRET_COST));
        accountant.patch(shop.path(), "{cost: '1.00'}").refused(403, "cost");
        accountant
                .post("/v1/subscriptions", "{customer_id: '%s', cost: 1, items: " + ALARM_ITEMS + "}", shop.customer())
                .refused(403, "cost");
        shop.read().has("{cost: '%s'}", SECRET_COST);
    }

    @Test
    void noEventHoldsACostANoteOrAToken() {
        card(withCost().customer(), "tok_ok");
        settle();
        assertThat(new Topics(abone).read("abone.subscription", "abone.invoice", "abone.payment", "abone.dunning"))
                .isNotEmpty()
                .allSatisfy(record -> assertThat(record.value())
                        .doesNotContain(
                                "\"cost\"", "\"profit\"", "\"margin\"", SECRET_COST, "kapı kodu", "tok_ok", "sealed"));
    }

    @Test
    void aRepeatedRequestNeverGetsAnotherCallersAnswer() {
        Subscriber shop = withCost();
        admin.with("Idempotency-Key", "same")
                .post(shop.path() + "/pause", "{reason: 'x'}")
                .has("{cost: '%s'}", SECRET_COST);
        abone.as("accountant")
                .with("Idempotency-Key", "same")
                .post(shop.path() + "/pause", "{reason: 'x'}")
                .refused(409, "paused");
    }

    @Test
    void aCustomerReachesOnlyTheirOwnRecords() {
        Subscriber mine = withCost();
        Subscriber theirs = cardSubscriber("Komşu", "tok_ok");
        String site = site(theirs.customer(), "Depo", "1");
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash', notes: 'geç öder'}", mine.invoice(0))
                .expect(201);
        settle();
        Client me = abone.asCustomer(mine.customer());
        String them = "/v1/customers/" + theirs.customer();
        String theirCard = theirs.read().text("payment_method_id");
        String theirPayment =
                admin.get("/v1/payments?customer_id=" + theirs.customer()).text("data.0.id");
        Stream.of(
                        them,
                        them + "/sites",
                        them + "/balance",
                        them + "/payment-methods",
                        "/v1/sites/" + site,
                        theirs.path(),
                        theirs.path() + "/periods",
                        "/v1/invoices/" + theirs.invoice(0),
                        "/v1/payments/" + theirPayment,
                        "/v1/payment-methods/" + theirCard)
                .forEach(path -> me.get(path).refused(404, "not_found"));
        me.post(theirs.path() + "/cancel").refused(404, "not_found");
        me.delete("/v1/payment-methods/" + theirCard).refused(404, "not_found");
        me.post(them + "/payment-methods", "{type: 'cash'}").refused(404, "not_found");
        me.post("/v1/charges", "{invoice_id: '%s'}", theirs.invoice(0)).refused(404, "not_found");
        me.post("/v1/charges", "{customer_id: '%s', amount: 1, payment_method_id: '%s'}", mine.customer(), theirCard)
                .refused(404, "not_found");
        for (String list : List.of("subscriptions", "invoices", "payments")) {
            Answer own = me.get("/v1/" + list);
            assertThat(own.column("customer_id")).containsExactly(mine.customer());
            assertThat(own.body()).doesNotContain("kapı kodu", "Ekip 1", "geç öder");
            assertThat(me.get("/v1/" + list + "?customer_id=" + theirs.customer())
                            .rows())
                    .isEmpty();
        }
        assertThat(me.get("/v1/customers").column("id")).containsExactly(mine.customer());
        me.post(mine.path() + "/cancel", "{write_off_unpaid: true}").refused(403, "write_off_unpaid");
    }

    @Test
    void aSecondRoleDoesNotWidenACustomersReach() {
        var claims = Jwts.claims("customer", "field_worker");
        claims.setClaim("customer_id", customer("İki rollü"));
        abone.anonymous()
                .withToken(Jwts.signed(claims, abone.signingKey()))
                .post(cashSubscriber("Başkası").path() + "/cancel")
                .refused(404, "not_found");
    }
}
