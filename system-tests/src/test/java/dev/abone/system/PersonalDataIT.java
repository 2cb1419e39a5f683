package dev.abone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PersonalDataIT extends Business {
    private static final List<String> SERVICES = List.of("subscription", "invoice", "payment", "dunning", "gateway");

    @Test
    void aCustomerIsExportedAndThenErasedEverywhere() throws SQLException {
        String customer = admin.post(
                        "/v1/customers",
                        "{name: 'Zeynep Silinesi', email: 'gizlice@example.com', phone: 'gizlice 555', external_id: 'gizlice'}")
                .expect(201)
                .id();
        String path = "/v1/customers/" + customer;
        admin.post(path + "/sites", "{name: 'Ev', address: 'gizlice sokak'}").expect(201);
        admin.post(
                        path + "/payment-methods",
                        "{type: 'card', provider: 'sandbox', token: 'tok_ok', card_holder: 'gizlice'}")
                .expect(201);
        admin.post(
                        "/v1/users",
                        "{email: 'gizlice@example.com', role: 'customer', customer_id: '%s', password: 'uzun bir parola 7'}",
                        customer)
                .expect(201);
        Subscriber home =
                subscribe(customer, "collection: 'cash', cost: '77.77', notes: 'gizlice not', items: " + ALARM_ITEMS);
        draft(customer, "notes: 'gizlice', lines: []").expect(201);
        admin.post(path + "/erase").refused(409, "has not ended");
        home.act("cancel", "{reason: 'gizlice taşındı'}").expect(200);
        settle();
        admin.post(path + "/erase").refused(409, "open invoice");
        admin.with("Idempotency-Key", "gz")
                .post("/v1/payments", "{invoice_id: '%s', method: 'cash', notes: 'gizlice'}", home.invoice(0))
                .expect(201);
        settle();
        admin.post("/v1/invoices/" + home.invoice(0) + "/credit-notes", "{amount: 10, refund: true}")
                .expect(201);
        settle();

        Answer export = admin.get(path + "/export").expect(200).has("""
                {services: {subscription: {customer: [{name: 'Zeynep Silinesi'}], subscription: [{notes: 'gizlice not'}]},
                  payment: {payment: [{notes: 'gizlice'}]}, gateway: {user_account: [{email: 'gizlice@example.com'}]}}}""");
        assertThat(export.body())
                .contains("customer.created", "invoice.issued")
                .doesNotContain("77.77", "sealed_token", "password_hash");
        for (String service : SERVICES) {
            assertThat(export.at("services." + service)
                            .json()
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .toList())
                    .as("the tables of %s", service)
                    .containsAll(
                            tables(
                                    service,
                                    "select table_name from information_schema.columns where table_schema = 'public' and column_name = 'customer_id' and table_name <> 'sandbox_charge'"));
        }

        admin.post(path + "/erase").expect(200);
        settle();
        assertThat(holding("gizlice")).isEmpty();
        assertThat(holding("Silinesi")).containsExactlyInAnyOrder("invoice invoice", "invoice credit_note");
        invoice(home.invoice(0))
                .has("{status: 'paid', total: '3450.00', buyer: {name: 'Zeynep Silinesi', email: null}}");
        admin.get(path).has("{name: 'Erased'}");
        admin.patch(path, "{name: 'Geri'}").refused(409, "customer_erased");
        draft(customer, "lines: []").refused(409, "customer_erased");
        admin.post(path + "/erase").expect(200);
    }

    @Test
    void onlyWhatHasNoInvoicesIsDeletedAndItsRowStays() throws SQLException {
        Subscriber billed = cashSubscriber("Faturalı");
        admin.delete(billed.path()).refused(409, "has_invoices");
        admin.delete("/v1/customers/" + billed.customer()).refused(409, "has_invoices");

        String customer = customer("Yanlışlıkla Girilen");
        String site = site(customer, "Depo", "1");
        Subscriber ahead = subscribe(
                customer, "site_id: '%s', start_date: '%s', items: " + ALARM_ITEMS, site, today().plusDays(40));
        admin.delete("/v1/sites/" + site).expect(204);
        admin.get(ahead.path()).refused(404, "not_found");
        assertThat(admin.get("/v1/subscriptions?customer_id=" + customer).rows())
                .isEmpty();
        site(customer, "Depo", "1");

        admin.delete("/v1/customers/" + customer).expect(204);
        settle();
        admin.get("/v1/customers/" + customer).refused(404, "not_found");
        draft(customer, "lines: []").refused(404, "not_found");
        assertThat(admin.get("/v1/customers?search=yanlislikla").rows()).isEmpty();
        assertThat(holding("Yanlışlıkla Girilen")).contains("subscription customer");
    }

    /** Each service and table, but for the audit log, in which that text stands. */
    private List<String> holding(String text) throws SQLException {
        List<String> found = new ArrayList<>();
        for (String service : SERVICES) {
            String search = tables(
                            service,
                            "select tablename from pg_tables where schemaname = 'public' and tablename <> 'audit'")
                    .stream()
                    .map(table -> "select '" + service + " " + table + "' from " + table + " t where strpos(t::text, '"
                            + text + "') > 0")
                    .collect(joining(" union "));
            found.addAll(tables(service, search));
        }
        return found;
    }

    private List<String> tables(String service, String query) throws SQLException {
        try (Connection database = abone.database(service);
                ResultSet rows = database.createStatement().executeQuery(query)) {
            List<String> names = new ArrayList<>();
            while (rows.next()) {
                names.add(rows.getString(1));
            }
            return names;
        }
    }
}
