package dev.abone.system.law;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.law.model.Coupon;
import dev.abone.law.model.Plan;
import dev.abone.law.model.Seen;
import dev.abone.law.model.Shop;
import dev.abone.law.model.Terms;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Subscriber;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** One customer's business, done through the gateway as staff would do it. */
final class GatewayShop implements Shop {
    /** It has no tax rule of its own, and each shop makes one for a state of its own. */
    private static final String COUNTRY = "MX";

    private static final Set<Integer> REFUSALS = Set.of(409, 422);

    private final Queue<String> lostDisputes = new ArrayDeque<>();
    private final Installation abone;
    private final Client admin;
    private final Supplier<LocalDate> today;
    private final Map<Plan, String> planIds = new HashMap<>();
    private final Map<String, String> addOnIds = new HashMap<>();
    private Subscriber subscriber;
    private Readout readout;
    private Terms terms;
    private String customer;
    private String taxRule;

    GatewayShop(Installation abone, Supplier<LocalDate> today) {
        this.abone = abone;
        this.admin = abone.as("admin");
        this.today = today;
    }

    String customer() {
        return customer;
    }

    @Override
    public LocalDate today() {
        return today.get();
    }

    @Override
    public Seen look() {
        return readout.look(today());
    }

    @Override
    public List<Seen.Period> schedule() {
        return readout.schedule();
    }

    @Override
    public List<Seen.Payment> payments() {
        return readout.payments();
    }

    @Override
    public double balance() {
        return readout.balance();
    }

    @Override
    public void subscribe(Terms given) {
        terms = given;
        String state = unique();
        customer =
                made("/v1/customers", "{name: 'Müşteri', country: '%s', state: '%s', currency: 'TRY'}", COUNTRY, state);
        taxRule = made(
                "/v1/tax-rules",
                "{name: 'KDV', country: '%s', state: '%s', rate: %d, inclusive: %b}",
                COUNTRY,
                state,
                terms.taxRate(),
                terms.tax() == Terms.Tax.INCLUSIVE_RULE);
        if (terms.byCard()) {
            addCard(terms.payer());
        }
        String id = made(
                "/v1/subscriptions",
                "{customer_id: '%s', plan_id: '%s', coupon_code: %s, %s}",
                customer,
                idOf(terms.plan()),
                terms.coupon() == null ? null : quoted(codeOf(terms.coupon())),
                terms.json(today()));
        subscriber = new Subscriber(admin, customer, id);
        readout = new Readout(subscriber);
        settle();
    }

    @Override
    public Seen.Quote changePlan(Plan plan, String mode, LocalDate effective, boolean preview) {
        Answer quote = done((mode == null ? abone.asCustomer(customer) : admin)
                .post(
                        subscriber.path() + "/plan-changes" + (preview ? "/preview" : ""),
                        "{plan_id: '%s', cycle: '%s', mode: %s, effective_date: %s}",
                        idOf(plan),
                        plan.cycle(),
                        quoted(mode),
                        quoted(effective)));

        return new Seen.Quote(
                quote.text("mode"),
                LocalDate.parse(quote.text("effective_date")),
                Readout.amount(quote, "charge"),
                Readout.amount(quote, "credit"),
                totalOf(quote, "total", "net"));
    }

    @Override
    public void withdrawChange() {
        act("plan-changes/withdraw", "{}");
    }

    @Override
    public void setPrice(Plan plan) {
        done(admin.patch(
                subscriber.path(), "{items: [{description: '%s', unit_price: %.2f}]}", plan.name(), plan.price()));
    }

    @Override
    public void setTaxRate(int rate) {
        done(
                terms.tax() == Terms.Tax.OWN_RATE
                        ? admin.patch(subscriber.path(), "{vat_rate: %d}", rate)
                        : admin.patch("/v1/tax-rules/" + taxRule, "{rate: %d}", rate));
    }

    @Override
    public void applyCoupon(Coupon coupon) {
        act("coupon", "{coupon_code: '%s'}", codeOf(coupon));
    }

    @Override
    public double addOn(String name, double price, LocalDate from, boolean invoiceNow) {
        String body = Client.json(
                        "{description: '%s', unit_price: %.2f, effective_from: '%s', invoice_now: %b}",
                        name, price, from, invoiceNow)
                .toString();
        Answer preview = act("add-ons/preview", body);
        addOnIds.put(name, act("add-ons", body).id());
        return totalOf(preview, "charge_total", "charge");
    }

    @Override
    public void endAddOn(String name, LocalDate lastDay) {
        act("add-ons/" + addOnIds.get(name) + "/end", "{effective_to: '%s'}", lastDay);
    }

    @Override
    public void removeAddOn(String name) {
        done(admin.delete(subscriber.path() + "/add-ons/" + addOnIds.get(name)));
    }

    @Override
    public void extend(int days) {
        act("extend", "{days: %d, reason: 'Arıza'}", days);
    }

    @Override
    public void pause(LocalDate until) {
        act("pause", "{reason: 'Tatil', resume_date: %s}", quoted(until));
    }

    @Override
    public void resume() {
        act("resume", "{}");
    }

    @Override
    public void renew() {
        act("renew", "{}");
    }

    @Override
    public void billEarly(LocalDate start) {
        act("periods/" + start + "/bill", "{}");
    }

    @Override
    public void cancel(boolean atPeriodEnd, boolean creditUnused, boolean writeOffUnpaid) {
        act(
                "cancel",
                "{at_period_end: %b, credit_unused: %b, write_off_unpaid: %b}",
                atPeriodEnd,
                creditUnused,
                writeOffUnpaid);
    }

    @Override
    public void uncancel() {
        act("uncancel", "{}");
    }

    @Override
    public void addCard(String token) {
        done(admin.post(
                "/v1/customers/" + customer + "/payment-methods",
                "{type: 'card', provider: 'sandbox', token: '%s', is_default: true}",
                token));
    }

    @Override
    public void pay(String invoiceId, double amount) {
        done(admin.post(
                "/v1/payments",
                "{%s: '%s', method: 'cash', amount: %.2f}",
                invoiceId == null ? "customer_id" : "invoice_id",
                invoiceId == null ? customer : invoiceId,
                amount));
    }

    @Override
    public void applyBalance(String invoiceId) {
        done(admin.post("/v1/invoices/" + invoiceId + "/apply-balance", "{}"));
    }

    @Override
    public void refund(String paymentId, double amount) {
        done(admin.post("/v1/payments/" + paymentId + "/refunds", "{amount: %.2f}", amount));
    }

    @Override
    public void reverse(String paymentId) {
        done(admin.post("/v1/payments/" + paymentId + "/reverse", "{reason: 'Yanlış'}"));
    }

    @Override
    public void loseDispute(String paymentId, double amount) {
        Answer opened = done(admin.post(
                "/v1/disputes", "{payment_id: '%s', reason: 'fraudulent', amount: %.2f}", paymentId, amount));
        done(admin.post("/v1/disputes/" + opened.id() + "/close", "{outcome: 'lost'}")
                .expect(200));
        lostDisputes.add(opened.id());
    }

    @Override
    public void overturnDispute() {
        done(admin.post("/v1/disputes/" + lostDisputes.remove() + "/overturn").expect(200));
    }

    @Override
    public void credit(String invoiceId, double amount, boolean refund) {
        done(admin.post(
                "/v1/invoices/" + invoiceId + "/credit-notes",
                "{amount: %s, refund: %b}",
                amount == 0 ? null : amount,
                refund));
    }

    @Override
    public void writeOff(String invoiceId) {
        done(admin.post("/v1/invoices/" + invoiceId + "/write-off", "{}"));
    }

    @Override
    public void cancelInvoice(String invoiceId) {
        done(admin.post("/v1/invoices/" + invoiceId + "/cancel", "{}"));
    }

    private Answer act(String action, String body, Object... values) {
        return done(subscriber.act(action, body, values));
    }

    /** A removed add-on is not found. */
    private Answer done(Answer answer) {
        if (REFUSALS.contains(answer.status())
                || (answer.status() == 404 && answer.request().contains("/add-ons/"))) {
            throw new Refused(answer.text("detail"));
        }
        assertThat(answer.status())
                .as("%s answered %s", answer.request(), answer.body())
                .isBetween(200, 204);
        if (!answer.request().endsWith("/preview")) {
            settle();
        }
        return answer;
    }

    private void settle() {
        admin.post("/v1/sandbox/clock", "{date: '%s'}", today()).expect(200);
    }

    private String idOf(Plan plan) {
        return planIds.computeIfAbsent(
                plan,
                key -> made(
                        "/v1/plans",
                        "{code: '%s', name: '%s', prices: {'%s': %.2f}}",
                        unique(),
                        plan.name(),
                        plan.cycle(),
                        plan.price()));
    }

    private String codeOf(Coupon coupon) {
        String code = unique();
        made(
                "/v1/coupons",
                "{code: '%s', %s, duration: '%s', duration_months: %s, categories: [%s]}",
                code,
                coupon.percent() > 0
                        ? "percent_off: " + coupon.percent()
                        : "currency: 'TRY', amount_off: " + coupon.amount(),
                coupon.duration(),
                coupon.months() > 0 ? coupon.months() : null,
                coupon.category() == null ? "" : quoted(coupon.category()));
        return code;
    }

    private String made(String path, String body, Object... values) {
        return admin.post(path, body, values).expect(201).id();
    }

    /** The first release's previews have no total, and the model can be run against it. */
    private static double totalOf(Answer preview, String total, String withoutTax) {
        return Readout.amount(preview, preview.json().has(total) ? total : withoutTax);
    }

    private static String quoted(Object value) {
        return value == null ? null : "'" + value + "'";
    }

    private static String unique() {
        return UUID.randomUUID().toString().substring(0, 8);
    }
}
