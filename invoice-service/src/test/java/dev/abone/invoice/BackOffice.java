package dev.abone.invoice;

import static dev.abone.testing.LooseJson.json;
import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.job.Job;
import dev.abone.runtime.job.Jobs;
import dev.abone.runtime.json.Json;
import dev.abone.testing.Samples;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** What an admin and the other services do, in the business's words. A test extends this, and makes its own customers. */
public abstract class BackOffice {
    protected static final String THOUSAND = "lines: [{description: 'Kurulum', unit_price: 1000, tax_rate: 20}]";
    protected static final String TAX_DETAILS =
            "tax_office: 'Şişli', address: 'Gül Sok. 5', district: 'Şişli', city: 'İstanbul'";

    protected InvoiceBed bed;

    @Inject
    Jobs jobs;

    private final Map<String, CustomerData> customers = new HashMap<>();

    protected ValidatableResponse get(String path) {
        return bed.as("admin").get(path).then();
    }

    protected ValidatableResponse post(String path) {
        return post(path, "{}");
    }

    protected ValidatableResponse post(String path, String body, Object... values) {
        return bed.as("admin").body(json(body, values)).post(path).then();
    }

    protected ValidatableResponse patch(String path, String body, Object... values) {
        return bed.as("admin").body(json(body, values)).patch(path).then();
    }

    protected RequestSpecification asCustomer(String customer) {
        return bed.asCustomer(UUID.fromString(customer));
    }

    protected static JsonNode body(ValidatableResponse answer) {
        return Json.read(answer.extract().asString(), JsonNode.class);
    }

    /** The path is written as {@code data.0.total}. */
    protected static String text(ValidatableResponse answer, String path) {
        return body(answer).requiredAt("/" + path.replace('.', '/')).asText();
    }

    /** The id of what a request has made. */
    protected static String made(ValidatableResponse answer) {
        assertThat(answer.extract().statusCode())
                .as(answer.extract().asString())
                .isEqualTo(201);
        return text(answer, "id");
    }

    protected LocalDate today() {
        return LocalDate.parse(
                bed.database().column("select sandbox_date from installation").get(0));
    }

    /** The tests share the date, which only moves forward. */
    protected void passDays(int days) {
        bed.database().execute("update installation set sandbox_date = sandbox_date + ?", days);
        wakeJobs();
    }

    /** Spares a test the second for which an idle job sleeps. */
    protected void wakeJobs() {
        jobs.wake(Job.class);
    }

    /** A Turkish customer who pays in lira. */
    protected String customer(String name) {
        return customerWith("name: '" + name + "'");
    }

    /** A customer with all that a fiscal document needs. */
    protected String taxpayer(String name, String taxNumber) {
        return customerWith("name: '" + name + "', tax_number: '" + taxNumber + "', " + TAX_DETAILS);
    }

    protected String customerIn(String country, String currency) {
        return customerWith("country: '" + country + "', currency: '" + currency + "'");
    }

    /** One whom the subscription service has just made, and tells of when it is asked. */
    protected String customerWith(String fields) {
        CustomerData customer = edited(Samples.customer(), fields);
        bed.neighbour(Service.SUBSCRIPTION).answer("/internal/customers/" + customer.id(), customer);
        return customer.id().toString();
    }

    /** Returns when the service has heard of it. */
    protected void changeCustomer(String id, String fields) {
        CustomerData before = customers.get(id);
        CustomerData after = edited(before, fields + ", version: " + (before.version() + 1));
        bed.topics().publish(Service.SUBSCRIPTION, after.erased() ? CustomerData.ERASED : CustomerData.UPDATED, after);
        eventually(() -> assertThat(bed.database().column("select version from customer where id = ?", after.id()))
                .containsExactly(String.valueOf(after.version())));
    }

    /** {@code fields} are those of the draft beside the customer. */
    protected ValidatableResponse draft(String customer, String fields) {
        return post("/v1/invoices", "{customer_id: '" + customer + "', " + fields + "}");
    }

    protected ValidatableResponse issue(String customer, String fields) {
        return post("/v1/invoices/" + made(draft(customer, fields)) + "/issue").statusCode(200);
    }

    /** Gives the invoice's id. */
    protected String issued(String customer, String fields) {
        return text(issue(customer, fields), "id");
    }

    protected ValidatableResponse invoice(String id) {
        return get("/v1/invoices/" + id).statusCode(200);
    }

    protected void pay(String invoice, CollectionMethod method) {
        pay(invoice, method, text(invoice(invoice), "balance"));
    }

    /** Has the payment service announce a payment, and returns when it is in the books. */
    protected void pay(String invoice, CollectionMethod method, String amount) {
        ValidatableResponse owed = invoice(invoice);
        Currency currency = Currency.getInstance(text(owed, "currency"));
        PaymentData payment = new PaymentData(
                Ids.next(),
                UUID.fromString(text(owed, "customer_id")),
                1,
                UUID.fromString(invoice),
                "succeeded",
                method,
                currency,
                new Money(new BigDecimal(amount), currency),
                today(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                false);
        bed.topics().publish(Service.PAYMENT, PaymentData.RECORDED, payment);
        eventually(() -> assertThat(bed.database().column("select id from allocation where id = ?", payment.id()))
                .hasSize(1));
    }

    private CustomerData edited(CustomerData customer, String fields) {
        ObjectNode all = Json.MAPPER.valueToTree(customer);
        all.setAll(Json.read(json("{" + fields + "}"), ObjectNode.class));
        CustomerData edited = Json.read(all.toString(), CustomerData.class);
        customers.put(edited.id().toString(), edited);
        return edited;
    }
}
