package dev.abone.payment.adapter.paypal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.Forms;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orders v2. PayPal cannot find an order by our id, so a lost answer is got by repeating the request under the same
 * PayPal-Request-Id while PayPal still remembers it. A token is a vault id.
 */
public final class PayPal implements CardProvider {
    private static final Capabilities CAPABILITIES = new Capabilities(
            EnumSet.complementOf(EnumSet.of(Capabilities.Feature.CARD_SETUP, Capabilities.Feature.INSTALMENTS)),
            Set.of(
                    "AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "EUR", "GBP", "HKD", "HUF", "ILS", "JPY", "MXN",
                    "MYR", "NOK", "NZD", "PHP", "PLN", "RUB", "SEK", "SGD", "THB", "TWD", "USD"),
            ProviderHttp.TIMEOUTS);
    private static final Set<String> WHOLE_UNITS = Set.of("HUF", "JPY", "TWD");
    static final String REFUNDS = "/v2/payments/refunds/";
    private static final String ORDERS = "/v2/checkout/orders";

    /** PayPal keeps an order's request id for 6 hours, and a refund's for 45 days. */
    private static final Duration ORDER_REPEATABLE = Duration.ofHours(5);

    private static final Duration REFUND_REPEATABLE = Duration.ofDays(44);

    /** A repeat may be refused while the first request still runs. */
    private static final Duration STILL_RUNNING = Duration.ofMinutes(2);

    private static final Duration PAGE_LIFETIME = Duration.ofHours(3);

    private record AccessToken(String value, Instant goodUntil) {}

    private final ProviderHttp wire;
    private volatile @Nullable AccessToken accessToken;

    public PayPal(ProviderHttp wire) {
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public ProviderReports reports() {
        return new PayPalReports(this::get);
    }

    /** PayPal does not say whether a case's movements count refunds. */
    @Override
    public boolean lossesMayIncludeRefunds() {
        return true;
    }

    @Override
    public void checkToken(String token) {
        if (!token.matches("[0-9a-zA-Z_-]{1,255}")) {
            throw Problem.invalid("token", "must be a PayPal vault id");
        }
    }

    @Override
    public Uni<KeyTrial> tryKeys() {
        return signIn().map(reply -> reply.isOk()
                ? new KeyTrial.Accepted(ProviderHttp.fingerprint(wire.credential("client_id")), wire.testMode())
                : KeyTrial.of(PayPalAnswers.error(reply)));
    }

    @Override
    public Uni<Outcome> deleteCard(String token) {
        return signedIn(bearer ->
                        wire.delete(base() + "/v3/vault/payment-tokens/" + token, Map.of("Authorization", bearer)))
                .map(reply ->
                        (reply.isOk() || reply.status() == 404) ? new Outcome.Released() : PayPalAnswers.error(reply));
    }

    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        return priced(call.amount(), amount -> {
            ObjectNode order = order(call.reference(), amount, call.hold());
            order.withObject("/payment_source/paypal").put("vault_id", call.token());
            return post(ORDERS, order.toString(), call.reference().toString()).map(PayPalAnswers::order);
        });
    }

    /** A hold's id is that of its order, which shows its capture too. A payment's is that of its capture. */
    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        if (call.providerId() != null) {
            return call.hold()
                    ? get(ORDERS + "/" + call.providerId())
                            .map(reply -> PayPalAnswers.ofLookUp(reply, PayPalAnswers::order))
                    : get("/v2/payments/captures/" + call.providerId())
                            .map(reply -> PayPalAnswers.ofLookUp(reply, PayPalAnswers::capture));
        }
        return call.token() == null
                ? Unis.of(Outcome.UNKNOWN)
                : repeated(call.age(), ORDER_REPEATABLE, () -> charge(call));
    }

    @Override
    public Uni<Outcome> capture(ChargeCall call) {
        return priced(
                call.amount(),
                amount -> onAuthorization(
                        call,
                        "/capture",
                        Json.MAPPER
                                .createObjectNode()
                                .put("final_capture", true)
                                .set("amount", amount)
                                .toString(),
                        PayPalAnswers::capture));
    }

    @Override
    public Uni<Outcome> release(ChargeCall call) {
        return onAuthorization(
                call, "/void", "{}", reply -> reply.isOk() ? new Outcome.Released() : PayPalAnswers.error(reply));
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        return priced(
                call.amount(),
                amount -> post(
                                "/v2/payments/captures/" + call.providerPaymentId() + "/refund",
                                Json.MAPPER
                                        .createObjectNode()
                                        .put("custom_id", call.reference().toString())
                                        .set("amount", amount)
                                        .toString(),
                                call.reference().toString())
                        .map(PayPalAnswers::refund));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        if (call.providerRefundId() != null) {
            return get(REFUNDS + call.providerRefundId())
                    .map(reply -> PayPalAnswers.ofLookUp(reply, PayPalAnswers::refund));
        }
        return repeated(call.age(), REFUND_REPEATABLE, () -> refund(call));
    }

    @Override
    public Uni<CheckoutCall.Page> openCheckout(CheckoutCall call) {
        ObjectNode order = order(
                call.reference(),
                amountOf(call.amount())
                        .orElseThrow(() -> Problem.invalid("provider", "paypal cannot take " + call.amount())
                                .coded("not_supported")),
                false);
        order.withObject("/payment_source/paypal/experience_context")
                .put("return_url", call.returnUrl())
                .put("cancel_url", call.returnUrl())
                .put("user_action", "PAY_NOW")
                .put("shipping_preference", "NO_SHIPPING");
        if (call.saveCard()) {
            order.withObject("/payment_source/paypal/attributes/vault")
                    .put("store_in_vault", "ON_SUCCESS")
                    .put("usage_type", "MERCHANT");
        }
        return post(ORDERS, order.toString(), call.reference().toString())
                .map(reply -> reply.json()
                        .path("links")
                        .valueStream()
                        .filter(link -> reply.isOk()
                                && Set.of("approve", "payer-action")
                                        .contains(link.path("rel").asText()))
                        .findFirst()
                        .map(link -> new CheckoutCall.Page(
                                reply.json().path("id").asText(),
                                link.path("href").asText(),
                                PAGE_LIFETIME))
                        .orElseThrow(() -> ProviderHttp.refusal("PayPal", reply, PayPalAnswers.issue(reply))));
    }

    /** Approval alone moves no money, so an approved order is captured here. */
    @Override
    public Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId) {
        return get(ORDERS + "/" + providerCheckoutId)
                .chain(reply -> reply.json().path("status").asText().equals("APPROVED")
                        ? post(ORDERS + "/" + providerCheckoutId + "/capture", "{}", call.reference() + "-capture")
                                .chain(captured -> withItsCard(captured, PayPalAnswers.order(captured)))
                        : withItsCard(
                                reply,
                                reply.status() == 404
                                        ? Outcome.NOT_FOUND
                                        : PayPalAnswers.ofLookUp(reply, PayPalAnswers::order)));
    }

    @Override
    public Uni<Callback.News> verify(Callback callback) {
        return new PayPalCallbacks(
                        wire.credential("webhook_id"),
                        this::get,
                        (path, body) -> post(path, body, UUID.randomUUID().toString()))
                .verify(callback);
    }

    /** PayPal may save the card only after the payment. Each order has a customer of its own there, so a card of theirs is this one. */
    private Uni<Outcome> withItsCard(ProviderHttp.Reply order, Outcome outcome) {
        Optional<String> customer = PayPalAnswers.savingFor(order.json());
        if (customer.isEmpty() || !(outcome instanceof Outcome.Taken taken)) {
            return Unis.of(outcome);
        }
        return get("/v3/vault/payment-tokens?" + Forms.encode(Map.of("customer_id", customer.get())))
                .map(tokens ->
                        taken.savingLate(PayPalAnswers.savedCard(tokens.json().at("/payment_tokens/0"))));
    }

    private static Uni<Outcome> repeated(Duration age, Duration remembered, Supplier<Uni<Outcome>> request) {
        if (age.compareTo(STILL_RUNNING) < 0) {
            return Unis.of(new Outcome.Pending(null));
        }
        return age.compareTo(remembered) > 0 ? Unis.of(Outcome.UNKNOWN) : request.get();
    }

    private Uni<Outcome> onAuthorization(
            ChargeCall call, String action, String body, Function<ProviderHttp.Reply, Outcome> read) {
        return get(ORDERS + "/" + call.providerId()).chain(order -> {
            String id = ProviderHttp.textOrNull(order.json().at("/purchase_units/0/payments/authorizations/0/id"));
            return id == null
                    ? Unis.of(Outcome.UNKNOWN)
                    : post(
                                    "/v2/payments/authorizations/" + id + action,
                                    body,
                                    call.reference() + action.replace('/', '-'))
                            .map(read);
        });
    }

    /** PayPal refuses an {@code invoice_id} that has been paid before, which is a second guard against paying twice. */
    private static ObjectNode order(UUID reference, ObjectNode amount, boolean hold) {
        ObjectNode order = Json.MAPPER.createObjectNode().put("intent", hold ? "AUTHORIZE" : "CAPTURE");
        order.putArray("purchase_units")
                .addObject()
                .put("custom_id", reference.toString())
                .put("invoice_id", reference.toString())
                .set("amount", amount);
        return order;
    }

    private static Uni<Outcome> priced(Money money, Function<ObjectNode, Uni<Outcome>> call) {
        return amountOf(money)
                .map(call)
                .orElse(Unis.of(new Outcome.Declined(Decline.NEEDS_CUSTOMER, "amount_not_supported")));
    }

    /** Empty for an amount that PayPal cannot express. It is never rounded to fit. */
    private static Optional<ObjectNode> amountOf(Money money) {
        String code = money.currency().getCurrencyCode();
        BigDecimal value = WHOLE_UNITS.contains(code) ? money.amount().stripTrailingZeros() : money.amount();
        return (WHOLE_UNITS.contains(code) && value.scale() > 0)
                ? Optional.empty()
                : Optional.of(Json.MAPPER
                        .createObjectNode()
                        .put("currency_code", code)
                        .put("value", value.toPlainString()));
    }

    private Uni<ProviderHttp.Reply> post(String path, String body, String requestId) {
        return signedIn(bearer -> wire.sendJson(
                HttpMethod.POST,
                base() + path,
                Map.of("Authorization", bearer, "PayPal-Request-Id", requestId, "Prefer", "return=representation"),
                body));
    }

    private Uni<ProviderHttp.Reply> get(String path) {
        return signedIn(bearer -> wire.get(base() + path, Map.of("Authorization", bearer)));
    }

    /** Where signing in fails, its reply stands for the call's. A kept token may lack rights that were granted since, so it is renewed once. */
    private Uni<ProviderHttp.Reply> signedIn(Function<String, Uni<ProviderHttp.Reply>> call) {
        Supplier<Uni<ProviderHttp.Reply>> afresh = () -> signIn().chain(reply -> reply.isOk()
                ? call.apply("Bearer " + reply.json().path("access_token").asText())
                : Unis.of(reply));
        AccessToken held = accessToken;
        if (held == null || !BusinessClock.now().isBefore(held.goodUntil())) {
            return afresh.get();
        }
        return call.apply("Bearer " + held.value())
                .chain(reply -> (reply.status() == 401 || reply.status() == 403) ? afresh.get() : Unis.of(reply));
    }

    private Uni<ProviderHttp.Reply> signIn() {
        String basic = Base64.getEncoder()
                .encodeToString(
                        (wire.credential("client_id") + ":" + wire.credential("client_secret")).getBytes(UTF_8));
        return wire.postForm(
                        base() + "/v1/oauth2/token",
                        Map.of("Authorization", "Basic " + basic),
                        Map.of("grant_type", "client_credentials"))
                .map(reply -> {
                    String value = ProviderHttp.textOrNull(reply.json().path("access_token"));
                    if (value == null) {
                        accessToken = null;
                        return new ProviderHttp.Reply(
                                reply.trouble("").isEmpty() ? 401 : reply.isOk() ? 502 : reply.status(),
                                reply.json(),
                                reply.header());
                    }
                    accessToken = new AccessToken(
                            value,
                            BusinessClock.now()
                                    .plusSeconds(reply.json().path("expires_in").asLong() - 60));
                    return reply;
                });
    }

    private String base() {
        return wire.base("https://api-m.paypal.com", "https://api-m.sandbox.paypal.com");
    }
}
