package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DunningIT extends Business {
    private static final String FEE =
            "late_fees: [{code: 'faiz', description: 'Gecikme bedeli', after_days: 0, percent: 2, every_days: 2, max_count: 9}]";
    private static final String END = "last_step: 'nothing', last_step_after_days: 60";

    private final String code = UUID.randomUUID().toString();
    private final String customer = admin.post("/v1/customers", "{name: 'Borçlu', email: '%s@example.com'}", code)
            .expect(201)
            .id();

    @Test
    void aDayRunTwentyFourTimesBringsOneFeeAndOneReminder() {
        policy("reminders: [{day: 1, template: 'reminder'}], " + FEE + ", " + END);
        Subscriber shop = subscribe("collection: 'cash'");
        String dunningCase = "/v1/dunning-cases/" + shop.invoice(0);
        admin.get(dunningCase)
                .has(
                        "{next_action_on: '%s', next: [{kind: 'past_due'}, {kind: 'reminder'}, {kind: 'late_fee'}]}",
                        today().plusDays(1));

        advanceTo(today().plusDays(1));
        atOnce(24, n -> admin.post("/v1/billing-runs").expect(200));
        settle();

        String fee = admin.get(dunningCase).has("{fees: [{amount: '20.00'}]}").text("fees.0.invoice_id");
        assertThat(fee).as("lists are in the order of ids").isBetween(shop.invoice(0), customer("Sonraki"));
        assertThat(admin.get("/v1/invoices?customer_id=" + customer).column("kind", "total", "tax", "late_invoice_id"))
                .containsExactly("late_fee 20.00 0.00 " + shop.invoice(0), "initial 1000.00 0.00 null");
        assertThat(mailAbout(shop)).containsExactly("invoice", "reminder");
        assertThat(new BigDecimal(admin.get("/v1/reports/dunning").rows().stream()
                        .filter(row -> row.text("currency").equals("TRY"))
                        .findFirst()
                        .orElseThrow()
                        .text("at_risk")))
                .isGreaterThanOrEqualTo(new BigDecimal(1000));

        admin.post(dunningCase + "/waive-fee", "{fee_invoice_id: '%s', reason: 'İlk gecikme'}", fee)
                .expect(200);
        admin.post(dunningCase + "/hold", "{until: '%s'}", today().plusDays(2)).expect(200);
        advanceTo(today().plusDays(2));
        pay(shop.invoice(0), "cash");
        advanceTo(today().plusDays(1));
        invoice(fee).has("{status: 'cancelled'}");
        admin.get(dunningCase).has("{status: 'paid', fees: [{waived: true}], next: []}");
    }

    @Test
    void tenDaysOfDowntimeEndInOneCatchUp() throws SQLException {
        policy(
                "card_attempts: [0, 1, 3, 7], reminders: [{day: 1, template: 'reminder'}, {day: 3, template: 'reminder'}, {day: 7, template: 'reminder_final'}], "
                        + FEE + ", " + END);
        Subscriber shop = subscribe("payment_method_id: '" + card(customer, "tok_declined") + "'");
        LocalDate first = today();

        try (Connection database = abone.database("dunning")) {
            database.createStatement().execute("update installation set sandbox_date = sandbox_date + 10");
        }
        admin.post("/v1/billing-runs").expect(200);
        settle();

        assertThat(attempts(shop.invoice(0)))
                .containsExactly(first + " failed 1000.00", first.plusDays(10) + " failed 1000.00");
        assertThat(mailAbout(shop)).containsExactly("invoice", "payment_failed", "reminder_final");
        advanceTo(today().plusDays(1));
        admin.post("/v1/dunning-cases/" + shop.invoice(0) + "/retry")
                .expect(200)
                .has("{attempts: 3, fees: [{amount: '20.00'}]}");
        shop.act("cancel", "{write_off_unpaid: true}").expect(200);
    }

    @Test
    void aPaymentWhoseEventLagsWinsAgainstTheTimer() throws SQLException {
        policy("reminders: [{day: 1, template: 'reminder'}], " + FEE
                + ", last_step: 'cancel', last_step_after_days: 0");
        Subscriber shop = subscribe("collection: 'cash'");

        try (Connection database = abone.database("invoice")) {
            database.createStatement()
                    .execute("alter table allocation add constraint planted check (customer_id <> '" + customer + "')");
            pay(shop.invoice(0), "cash");
            advanceTo(today().plusDays(2));
            database.createStatement().execute("alter table allocation drop constraint planted");
        }
        admin.get("/v1/system/parked-events")
                .rows()
                .forEach(row -> admin.post("/v1/system/parked-events/" + row.id() + "/replay"));
        settle();

        admin.get("/v1/dunning-cases/" + shop.invoice(0)).has("{status: 'paid', fees: [], last_step_on: null}");
        assertThat(mailAbout(shop)).containsExactly("invoice", "payment_received");
        assertThat(shop.status()).isEqualTo("active");
    }

    @Test
    void anEditReachesOpenCases() {
        String policy = policy(END);
        Subscriber handedOver = subscribe("collection: 'cash'");
        admin.patch(policy, "{prepaid: true}").refused(422, "cannot be changed");
        admin.patch(policy, "{late_fees: [{code: 'a', description: 'a', after_days: 1, amount: 5}]}")
                .refused(422, "currency");

        admin.patch(policy, "{last_step: 'collections', last_step_after_days: 0}")
                .expect(200)
                .has("{open_cases: 1, last_step: 'collections'}");
        advanceTo(today().plusDays(1));
        admin.patch(policy, "{last_step: 'cancel'}").expect(200).has("{open_cases: 0}");
        Subscriber cancelled = subscribe("collection: 'cash'");
        advanceTo(today().plusDays(1));

        invoice(handedOver.invoice(0)).has("{status: 'collections'}");
        assertThat(cancelled.status()).isEqualTo("cancelled");
    }

    @Test
    void moreLeadDaysBringTheNextInvoiceForward() {
        String policy = policy(END);
        Subscriber shop = subscribe("collection: 'cash', alignment: 'anniversary'");
        pay(shop.invoice(0), "cash");
        settle();

        admin.patch(policy, "{lead_days: 31}").expect(200);
        advanceTo(today().plusDays(1));

        invoice(shop.invoice(1)).has("{issue_date: '%s'}", today());
        shop.act("cancel", "{write_off_unpaid: true}").expect(200);
    }

    private String policy(String fields) {
        return "/v1/dunning-policies/"
                + admin.post("/v1/dunning-policies", "{code: '" + code + "', " + fields + "}")
                        .expect(201)
                        .id();
    }

    private Subscriber subscribe(String collection) {
        Subscriber shop = subscribe(
                customer,
                collection + ", vat_rate: 0, dunning_policy: '%s', items: [{description: 'Alarm', unit_price: 1000}]",
                code);
        settle();
        return shop;
    }

    private List<String> mailAbout(Subscriber shop) {
        return oldestFirst(
                admin.get("/v1/mail?status=sent&invoice_id=" + shop.invoice(0)).column("kind"));
    }
}
