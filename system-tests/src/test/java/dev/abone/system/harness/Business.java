package dev.abone.system.harness;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.abone.payment.standin.StandIn;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;

/** What the business does, in its own words. A test extends this, and makes its own customers. */
public abstract class Business {
    protected static final String ALARM_ITEMS =
            "[{description: 'Alarm', unit_price: '3300.00'}, {description: 'SMS', unit_price: '50.00'}, {description: 'Hat', unit_price: '100.00'}]";

    protected static final String TAX_DETAILS =
            "tax_office: 'Şişli', address: 'Gül Sok. 5', district: 'Şişli', city: 'İstanbul'";

    static {
        // A condition that holds already costs no wait.
        Awaitility.setDefaultPollDelay(Duration.ZERO);
    }

    protected final Installation abone;
    protected final Client admin;

    protected Business() {
        this(Shared.abone());
    }

    protected Business(Installation abone) {
        this.abone = abone;
        this.admin = abone.as("admin");
    }

    protected LocalDate today() {
        return LocalDate.parse(admin.get("/v1/sandbox/clock").expect(200).text("date"));
    }

    protected void advanceTo(LocalDate date) {
        admin.post("/v1/sandbox/clock", "{date: '%s'}", date).expect(200).has("{date: '%s'}", date);
    }

    /** For a test with fixed dates that must be past. */
    protected void advanceToAtLeast(LocalDate date) {
        advanceTo(Collections.max(List.of(today(), date)));
    }

    protected void settle() {
        advanceTo(today());
    }

    protected String customer(String name) {
        return admin.post("/v1/customers", "{name: '%s'}", name).expect(201).id();
    }

    /** A customer with all that a fiscal document needs. */
    protected String taxpayer(String name, String taxNumber) {
        return admin.post("/v1/customers", "{name: '%s', tax_number: '%s', " + TAX_DETAILS + "}", name, taxNumber)
                .expect(201)
                .id();
    }

    protected String site(String customer, String name, String accountNo) {
        return admin.post("/v1/customers/" + customer + "/sites", "{name: '%s', account_no: '%s'}", name, accountNo)
                .expect(201)
                .id();
    }

    protected String card(String customer, String token) {
        return admin.post(
                        "/v1/customers/" + customer + "/payment-methods",
                        "{type: 'card', provider: 'sandbox', token: '%s', card_last4: '0042'}",
                        token)
                .expect(201)
                .id();
    }

    /** {@code fields} are those of the request beside the customer. */
    protected Subscriber subscribe(String customer, String fields, Object... values) {
        String body = "{customer_id: '" + customer + "', " + fields + "}";
        return new Subscriber(
                admin,
                customer,
                admin.post("/v1/subscriptions", body, values).expect(201).id());
    }

    /** A new customer who pays 1,000.00 a month in cash from today, so one invoice is due at once. */
    protected Subscriber cashSubscriber(String name) {
        return subscribe(customer(name), "collection: 'cash', items: [{description: 'Alarm', unit_price: 1000}]");
    }

    /** The same, by a card with that token. */
    protected Subscriber cardSubscriber(String name, String token) {
        String customer = customer(name);
        return subscribe(
                customer,
                "payment_method_id: '%s', items: [{description: 'Alarm', unit_price: 1000}]",
                card(customer, token));
    }

    /** {@code fields} are those of the request beside the code and the name. */
    protected String plan(String name, String fields) {
        return admin.post("/v1/plans", "{code: '" + UUID.randomUUID() + "', name: '" + name + "', " + fields + "}")
                .expect(201)
                .id();
    }

    /** {@code fields} are those of the draft beside the customer. */
    protected Answer draft(String customer, String fields) {
        return admin.post("/v1/invoices", "{customer_id: '" + customer + "', " + fields + "}");
    }

    protected Answer issued(String customer, String fields) {
        return admin.post("/v1/invoices/" + draft(customer, fields).expect(201).id() + "/issue")
                .expect(200);
    }

    protected String customerIn(String country, String currency) {
        return admin.post("/v1/customers", "{name: 'Müşteri', country: '%s', currency: '%s'}", country, currency)
                .expect(201)
                .id();
    }

    protected void useIyzico() {
        use("iyzico", Shared.IYZICO);
    }

    /** Sets up a provider's stand-in beside the sandbox provider, which stays the default. Abone estimates its fee at 2%. */
    protected void use(String provider, StandIn standIn) {
        admin.patch("/v1/providers/sandbox", "{is_default: true}").expect(200);
        admin.patch(
                        "/v1/providers/" + provider,
                        "{active: true, credentials: %s, fee_percent: 2, requests_per_minute: 6000}",
                        new ObjectMapper().valueToTree(standIn.credentials()).toString())
                .expect(200);
    }

    /** Saves a good card at a provider that is set up. */
    protected String card(String customer, String provider, StandIn standIn) {
        return card(customer, provider, standIn.token(StandIn.Card.GOOD));
    }

    protected String card(String customer, String provider, String token) {
        return admin.post(
                        "/v1/customers/" + customer + "/payment-methods",
                        "{type: 'card', provider: '%s', token: '%s'}",
                        provider,
                        token)
                .expect(201)
                .id();
    }

    /** Pays the first invoice with a card at Stripe, and gives the payment. */
    protected Answer payAtStripe(Subscriber shop) {
        use("stripe", Shared.STRIPE);
        card(shop.customer(), "stripe", Shared.STRIPE);
        return admin.post("/v1/charges", "{invoice_id: '%s'}", shop.invoice(0)).has("{status: 'succeeded'}");
    }

    /** Sends a provider's callback. */
    protected Answer tell(String provider, StandIn.Message callback) {
        return new Client(admin.base(), callback.headers())
                .sendText("POST", "/v1/callbacks/" + provider, callback.body());
    }

    protected Answer entitlements(String customer) {
        return admin.get("/v1/customers/" + customer + "/entitlements").expect(200);
    }

    protected Answer pay(String invoice, String method) {
        return admin.post("/v1/payments", "{invoice_id: '%s', method: '%s'}", invoice, method)
                .expect(201);
    }

    protected Answer pay(String invoice, String method, String amount) {
        return admin.post("/v1/payments", "{invoice_id: '%s', method: '%s', amount: '%s'}", invoice, method, amount)
                .expect(201);
    }

    protected Answer invoice(String id) {
        return admin.get("/v1/invoices/" + id).expect(200);
    }

    protected String balanceOf(String customer) {
        return admin.get("/v1/customers/" + customer + "/balance").expect(200).text("currencies.TRY");
    }

    /** The invoice's payments, oldest first, as "date status amount". */
    protected List<String> attempts(String invoice) {
        return oldestFirst(
                admin.get("/v1/payments?invoice_id=" + invoice).expect(200).column("date", "status", "amount"));
    }

    /** What the provider itself says it took for the invoice. */
    protected List<String> taken(String invoice) {
        return admin.get("/v1/sandbox/charges?invoice_id=" + invoice)
                .expect(200)
                .column("amount");
    }

    /** Ledger entries, oldest first, as "debit credit amount". */
    protected List<String> entries(String invoice) {
        return oldestFirst(admin.get("/v1/ledger/entries?invoice_id=" + invoice)
                .expect(200)
                .column("debit", "credit", "amount"));
    }

    protected static <T> List<T> oldestFirst(List<T> newestFirst) {
        List<T> reversed = new ArrayList<>(newestFirst);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Sends requests at the same moment, from as many threads. */
    protected static List<Answer> atOnce(int count, IntFunction<Answer> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<Answer>> answers = IntStream.range(0, count)
                    .mapToObj(n -> CompletableFuture.supplyAsync(() -> request.apply(n), threads))
                    .toList();
            return answers.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
