package dev.abone.payment.adapter.stripe;

import static dev.abone.payment.adapter.stripe.StripeAnswers.REFERENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.Forms;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CardSetupCall;
import dev.abone.payment.model.provider.CardTokens;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A charge is two calls: create a PaymentIntent under an idempotency key, then confirm it. Creating moves no money and an
 * intent is paid at most once, so a lost answer is mended by creating again, which gives the same intent. A token is
 * {@code customer|payment_method}.
 */
public final class Stripe implements CardProvider {
    private static final Capabilities CAPABILITIES = new Capabilities(
            EnumSet.complementOf(EnumSet.of(Capabilities.Feature.INSTALMENTS)), Set.of(), ProviderHttp.TIMEOUTS);
    private static final String API_VERSION = "2025-12-15.clover";

    private static final String INTENTS = "/v1/payment_intents";
    private static final String WITH_FEE = "latest_charge.balance_transaction";
    private static final Duration KEY_LIFETIME = Duration.ofHours(23);
    private static final Duration SEARCH_LAG = Duration.ofHours(2);
    private static final Duration SESSION_LIFETIME = Duration.ofMinutes(35);

    private final ProviderHttp wire;

    public Stripe(ProviderHttp wire) {
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public ProviderReports reports() {
        return new StripeReports(this::get);
    }

    @Override
    public void checkToken(String token) {
        ProviderHttp.requireTwoParts(token, "cus_...|pm_...");
    }

    /** A restricted key may lack the right to read the account, and is good all the same. */
    @Override
    public Uni<KeyTrial> tryKeys() {
        return get("/v1/account", Map.of())
                .chain(account -> account.isOk()
                        ? get("/v1/balance", Map.of())
                                .map(balance -> balance.isOk()
                                        ? new KeyTrial.Accepted(
                                                account.json().path("id").asText(),
                                                !balance.json().path("livemode").asBoolean())
                                        : KeyTrial.UNANSWERED)
                        : Unis.of(
                                account.status() == 401
                                        ? KeyTrial.of(StripeAnswers.error(account))
                                        : KeyTrial.UNANSWERED));
    }

    /** Its customer stays, as deleting that would end whatever else they have at Stripe. One that is not attached answers 400. */
    @Override
    public Uni<Outcome> deleteCard(String token) {
        return post(
                        "/v1/payment_methods/" + URLEncoder.encode(CardTokens.cardOf(token), UTF_8) + "/detach",
                        Map.of(),
                        null)
                .map(reply -> (reply.isOk() || StripeAnswers.isRefusedRequest(reply))
                        ? new Outcome.Released()
                        : StripeAnswers.error(reply));
    }

    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        if (StripeAmounts.toUnits(call.amount()).isEmpty()) {
            return Unis.of(StripeAnswers.UNSUPPORTED_AMOUNT);
        }
        if (call.providerId() != null) {
            return confirm(call.providerId());
        }
        return create(call)
                .chain(created -> created.isOk()
                        ? confirm(created.json().path("id").asText())
                        : Unis.of(StripeAnswers.error(created)));
    }

    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        if (call.providerId() != null) {
            return read(call.providerId());
        }
        if (call.token() == null || call.age().compareTo(KEY_LIFETIME) > 0) {
            return search(call);
        }
        // A replayed error is the first creation's, so no intent was ever there to confirm.
        return create(call)
                .chain(created -> created.isOk()
                        ? read(created.json().path("id").asText())
                        : Unis.of(
                                "true".equals(created.header().apply("Idempotent-Replayed"))
                                        ? new Outcome.Released()
                                        : StripeAnswers.ofLookUp(created)));
    }

    @Override
    public Uni<Outcome> capture(ChargeCall call) {
        return StripeAmounts.toUnits(call.amount())
                .map(units -> advance(
                        requireNonNull(call.providerId()),
                        "/capture",
                        Map.of("amount_to_capture", units, "expand[]", WITH_FEE)))
                .orElse(Unis.of(StripeAnswers.UNSUPPORTED_AMOUNT));
    }

    @Override
    public Uni<Outcome> release(ChargeCall call) {
        return post(INTENTS + "/" + call.providerId() + "/cancel", Map.of(), null)
                .chain(reply -> reply.status() == 400
                        ? read(requireNonNull(call.providerId()))
                        : Unis.of(StripeAnswers.intent(reply)));
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        return StripeAmounts.toUnits(call.amount())
                .map(units -> Map.of(
                        "payment_intent",
                        requireNonNull(call.providerPaymentId()),
                        "amount",
                        units,
                        "metadata[" + REFERENCE + "]",
                        call.reference().toString()))
                .map(fields -> post("/v1/refunds", fields, call.reference())
                        .map(reply ->
                                reply.isOk() ? StripeAnswers.refund(reply.json()) : StripeAnswers.refundError(reply)))
                .orElse(Unis.of(StripeAnswers.UNSUPPORTED_AMOUNT));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return get("/v1/refunds", Map.of("payment_intent", requireNonNull(call.providerPaymentId()), "limit", "100"))
                .map(reply -> !reply.isOk()
                        ? StripeAnswers.ofLookUp(reply)
                        : reply.json()
                                .path("data")
                                .valueStream()
                                .filter(refund -> refund.path("metadata")
                                        .path(REFERENCE)
                                        .asText()
                                        .equals(call.reference().toString()))
                                .findFirst()
                                .map(StripeAnswers::refund)
                                .orElse(
                                        reply.json().path("has_more").asBoolean()
                                                ? Outcome.UNKNOWN
                                                : Outcome.NOT_FOUND));
    }

    @Override
    public Uni<CheckoutCall.Page> openCheckout(CheckoutCall call) {
        Map<String, String> fields = session("payment", call.reference(), call.returnUrl());
        fields.put("line_items[0][quantity]", "1");
        fields.put("line_items[0][price_data][currency]", StripeAmounts.code(call.amount()));
        fields.put(
                "line_items[0][price_data][unit_amount]",
                StripeAmounts.toUnits(call.amount())
                        .orElseThrow(() -> Problem.invalid("provider", "stripe cannot take " + call.amount())
                                .coded("not_supported")));
        fields.put("line_items[0][price_data][product_data][name]", call.description());
        fields.put(
                "payment_intent_data[metadata][" + REFERENCE + "]",
                call.reference().toString());
        if (call.saveCard()) {
            fields.put("customer_creation", "always");
            fields.put("payment_intent_data[setup_future_usage]", "off_session");
        }
        return open(fields, call.reference());
    }

    /** A declined card is tried again on the same page, so only a session that is complete has an outcome. */
    @Override
    public Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId) {
        return get(
                        "/v1/checkout/sessions/" + providerCheckoutId,
                        Map.of("expand[0]", "payment_intent.payment_method", "expand[1]", "payment_intent." + WITH_FEE))
                .map(reply -> {
                    if (!reply.isOk()) {
                        return StripeAnswers.ofLookUp(reply);
                    }
                    return reply.json().path("status").asText().equals("complete")
                            ? StripeAnswers.intent(reply.json().path("payment_intent"))
                            : Outcome.NOT_FOUND;
                });
    }

    @Override
    public Uni<CheckoutCall.Page> openCardSetup(CardSetupCall call) {
        Map<String, String> fields = session("setup", call.reference(), call.returnUrl());
        fields.put("customer_creation", "always");
        return open(fields, call.reference());
    }

    @Override
    public Uni<Optional<Outcome.SavedCard>> cardSetupResult(String providerPageId) {
        return get("/v1/checkout/sessions/" + providerPageId, Map.of("expand[]", "setup_intent.payment_method"))
                .map(reply -> StripeAnswers.setUp(reply.json().path("setup_intent")));
    }

    @Override
    public Uni<Callback.News> verify(Callback callback) {
        return new StripeCallbacks(wire.credential("webhook_secret"), path -> get(path, Map.of())).verify(callback);
    }

    private static Map<String, String> session(String mode, UUID reference, String returnUrl) {
        return new LinkedHashMap<>(Map.of(
                "mode",
                mode,
                "client_reference_id",
                reference.toString(),
                "success_url",
                returnUrl,
                "cancel_url",
                returnUrl,
                "payment_method_types[0]",
                "card",
                "expires_at",
                Long.toString(BusinessClock.now().plus(SESSION_LIFETIME).getEpochSecond())));
    }

    private Uni<CheckoutCall.Page> open(Map<String, String> session, UUID reference) {
        return post("/v1/checkout/sessions", session, reference).map(reply -> {
            JsonNode answer = reply.json();
            if (!reply.isOk()) {
                throw ProviderHttp.refusal(
                        "Stripe",
                        reply,
                        answer.at("/error/code").asText(answer.at("/error/type").asText()));
            }
            return new CheckoutCall.Page(
                    answer.path("id").asText(), answer.path("url").asText(), SESSION_LIFETIME);
        });
    }

    private Uni<ProviderHttp.Reply> create(ChargeCall call) {
        return post(
                INTENTS,
                new TreeMap<>(Map.of(
                        "amount",
                        StripeAmounts.toUnits(call.amount()).orElse("0"),
                        "currency",
                        StripeAmounts.code(call.amount()),
                        "customer",
                        call.cardOwner(),
                        "payment_method",
                        call.card(),
                        "capture_method",
                        call.hold() ? "manual" : "automatic",
                        "payment_method_types[0]",
                        "card",
                        "metadata[" + REFERENCE + "]",
                        call.reference().toString())),
                call.reference());
    }

    private Uni<Outcome> confirm(String id) {
        return advance(id, "/confirm", Map.of("off_session", "true", "expand[]", WITH_FEE))
                .onFailure()
                .recoverWithItem(Outcome.UNKNOWN)
                .map(outcome -> outcome instanceof Outcome.Unknown ? new Outcome.Unknown(id) : outcome);
    }

    /** An intent that is past that step answers 400, and is then read. */
    private Uni<Outcome> advance(String id, String step, Map<String, String> fields) {
        return post(INTENTS + "/" + id + step, fields, null)
                .chain(reply -> reply.json().at("/error/code").asText().equals("payment_intent_unexpected_state")
                        ? read(id).map(Outcome::ofLookUp)
                        : Unis.of(StripeAnswers.intent(reply)));
    }

    private Uni<Outcome> read(String id) {
        return get(INTENTS + "/" + URLEncoder.encode(id, UTF_8), Map.of("expand[]", WITH_FEE))
                .map(reply -> reply.isOk() ? StripeAnswers.intent(reply.json()) : StripeAnswers.ofLookUp(reply));
    }

    /** The search trails behind, so finding nothing proves nothing at first. */
    private Uni<Outcome> search(ChargeCall call) {
        return get(INTENTS + "/search", Map.of("query", "metadata['" + REFERENCE + "']:'" + call.reference() + "'"))
                .map(reply -> !reply.isOk()
                        ? StripeAnswers.ofLookUp(reply)
                        : reply.json()
                                .path("data")
                                .valueStream()
                                .map(StripeAnswers::intent)
                                .filter(found -> !(found instanceof Outcome.NotFound))
                                .findFirst()
                                .orElse(
                                        call.age().compareTo(SEARCH_LAG) > 0
                                                ? Outcome.NOT_FOUND
                                                : new Outcome.Pending(null)));
    }

    private Uni<ProviderHttp.Reply> post(String path, Map<String, String> fields, @Nullable UUID idempotencyKey) {
        Map<String, String> headers = new HashMap<>(headers());
        if (idempotencyKey != null) {
            headers.put("Idempotency-Key", idempotencyKey.toString());
        }
        return wire.postForm(base() + path, headers, fields);
    }

    private Uni<ProviderHttp.Reply> get(String path, Map<String, String> query) {
        return wire.get(base() + path + (query.isEmpty() ? "" : "?" + Forms.encode(query)), headers());
    }

    private Map<String, String> headers() {
        return Map.of("Authorization", "Bearer " + wire.credential("secret_key"), "Stripe-Version", API_VERSION);
    }

    /** Stripe has one address. The key says whether it is a test. */
    private String base() {
        return wire.base("https://api.stripe.com", "https://api.stripe.com");
    }
}
