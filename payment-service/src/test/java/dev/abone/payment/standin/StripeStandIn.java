package dev.abone.payment.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.stripe.model.PaymentIntent;
import com.stripe.net.ApiResource;
import com.stripe.net.Webhook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stripe's own SDK signs the callbacks, and must read each intent as the adapter is meant to. */
public final class StripeStandIn extends StandIn {
    private record Conversion(String to, BigDecimal rate) {}

    private final Map<String, ObjectNode> objects = new LinkedHashMap<>();
    private final List<ObjectNode> otherRows = new ArrayList<>();
    private final Map<String, Conversion> conversions = new HashMap<>();
    private final Map<String, Reply> byKey = new HashMap<>();
    private final Map<String, String> requestByKey = new HashMap<>();

    @Override
    public Map<String, String> credentials() {
        return Map.of("secret_key", "stand-in-key", "webhook_secret", "stand-in-secret");
    }

    @Override
    public String token(Card card) {
        return "cus_1|pm_" + card;
    }

    @Override
    public synchronized Message pay(String sessionId) {
        ObjectNode session = objects.get(sessionId).put("status", "complete");
        ObjectNode intent = keep(
                "pi",
                object(
                        "{amount: %s, currency: %s, customer: 'cus_1', payment_method: {id: 'pm_GOOD', card: {brand: 'visa', last4: '4242', exp_month: 1, exp_year: 2030}}}",
                        session.get("amount_total"), session.get("currency")));
        session.set(
                "payment_intent",
                take(
                        intent.set("setup_future_usage", session.get("setup_future_usage")),
                        session.path("amount_total").asText()));
        return event("checkout.session.completed", session, Instant.now());
    }

    @Override
    public synchronized void enterCard(String sessionId) {
        objects.get(sessionId)
                .put("status", "complete")
                .withObject("/setup_intent")
                .setAll(
                        object(
                                "{status: 'succeeded', payment_method: {id: 'pm_GOOD', card: {brand: 'visa', last4: '4242', exp_month: 1, exp_year: 2030}}}"));
    }

    @Override
    public synchronized void lapse(String intentId) {
        objects.get(intentId).put("status", "canceled").put("cancellation_reason", "automatic");
    }

    public synchronized Message cancelled(String intentId) {
        return event("payment_intent.canceled", objects.get(intentId), Instant.now());
    }

    /** Payments in that currency reach the balance in another. */
    public synchronized void convert(String from, String to, String rate) {
        conversions.put(from, new Conversion(to, new BigDecimal(rate)));
    }

    /** @param movements of the balance, in its units */
    public synchronized Message dispute(
            String id, String intentId, long units, String status, Instant signedAt, long... movements) {
        objects.put(
                id,
                object(
                        "{id: '%s', payment_intent: '%s', amount: %d, currency: 'try', reason: 'fraudulent', status: '%s', evidence_details: {due_by: 1800000000}, balance_transactions: %s}",
                        id,
                        intentId,
                        units,
                        status,
                        Arrays.stream(movements)
                                .mapToObj(moved -> object("{amount: %d}", moved))
                                .toList()));
        return event("charge.dispute.updated", objects.get(id), signedAt);
    }

    /** One that was made in the panel comes to that status. */
    public synchronized Message changeRefund(String id, String intentId, long units, String status) {
        objects.put(
                id,
                object(
                        "{id: '%s', payment_intent: '%s', amount: %d, currency: 'try', status: '%s', metadata: {}}",
                        id, intentId, units, status));
        return event("refund.updated", objects.get(id), Instant.now());
    }

    /** The event tells of the card as it was. A card without a customer has been deleted. */
    public synchronized Message changeCard(String id, String customer, int expiryYear) {
        objects.put(
                id,
                object("{id: '%s', card: {brand: 'visa', last4: '1881', exp_month: 3, exp_year: %d}}", id, expiryYear)
                        .put("customer", customer));
        return event(
                customer == null ? "payment_method.detached" : "payment_method.automatically_updated",
                object("{id: '%s', customer: 'cus_1', card: {exp_year: 2020}}", id),
                Instant.now());
    }

    @Override
    public synchronized void refundInPanel(String intentId, String amount) {
        refund(Map.of("payment_intent", intentId, "amount", amount.replace(".", "")));
    }

    /** A row that is no payment's, or one whose money was converted. */
    public synchronized void list(String row) {
        otherRows.add(object(row));
    }

    private Reply balanceTransactions(Map<String, String> query) {
        require("data.source".equals(query.get("expand[]")), "a source is only an id unless it is expanded");
        Stream<ObjectNode> moved = books.stream()
                .filter(row -> isAsked(query, row.day()))
                .map(row -> object(
                        "{id: 'txn_%s', type: '%s', amount: %s, fee: %s, currency: '%s', source: {object: '%2$s', payment_intent: '%s', currency: %s, amount: %s, metadata: {abone_reference: '%s'}}}",
                        row.id(),
                        row.isPayment() ? "charge" : "refund",
                        row.amount().movePointRight(2),
                        row.fee().movePointRight(2),
                        row.currency().toLowerCase(Locale.ROOT),
                        row.paymentId(),
                        objects.get(row.paymentId()).get("currency"),
                        row.isPayment()
                                ? objects.get(row.paymentId()).get("amount_received")
                                : row.amount().movePointRight(2).negate(),
                        row.reference()));
        Stream<ObjectNode> paidOut = payouts.stream()
                .filter(row -> isAsked(query, row.day()))
                .map(row -> object(
                        "{id: 'txn_%s', type: 'payout', amount: -%s, fee: 0, currency: 'try', source: {object: 'payout'}}",
                        row.id(), row.amount().movePointRight(2)));
        return listOf(
                Stream.of(moved, paidOut, otherRows.stream())
                        .flatMap(rows -> rows)
                        .toList(),
                query);
    }

    private Reply payouts(Map<String, String> query) {
        return listOf(
                payouts.stream()
                        .filter(row -> isAsked(query, row.day()))
                        .map(row -> object(
                                "{id: '%s', amount: %s, currency: '%s', status: '%s', arrival_date: %d}",
                                row.id(),
                                row.amount().movePointRight(2),
                                row.currency().toLowerCase(Locale.ROOT),
                                row.failed() ? "failed" : "paid",
                                row.day().atStartOfDay().toEpochSecond(ZoneOffset.UTC)))
                        .toList(),
                query);
    }

    private static boolean isAsked(Map<String, String> query, LocalDate day) {
        long noon = day.atTime(12, 0).toEpochSecond(ZoneOffset.UTC);
        return Long.parseLong(query.get("created[gte]")) <= noon && noon < Long.parseLong(query.get("created[lt]"));
    }

    private static Reply listOf(List<ObjectNode> all, Map<String, String> query) {
        int from = all.stream()
                        .map(row -> row.path("id").asText())
                        .toList()
                        .indexOf(query.getOrDefault("starting_after", ""))
                + 1;
        return reply(200, "{has_more: %s, data: %s}", all.size() > from + 2, page(all.subList(from, all.size()), 1));
    }

    private Message event(String type, JsonNode about, Instant at) {
        String body = object("{type: '%s', data: {object: %s}}", type, about).toString();
        try {
            return new Message(
                    Map.of(
                            "stripe-signature",
                            "t=" + at.getEpochSecond() + ",v1="
                                    + Webhook.Util.computeHmacSha256(
                                            credentials().get("webhook_secret"), at.getEpochSecond() + "." + body)),
                    body);
        } catch (NoSuchAlgorithmException | InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    protected boolean movesMoney(Request request) {
        return request.method().equals("POST") && request.path().matches(".*/(confirm|capture|refunds)");
    }

    @Override
    protected Reply answer(Request request) {
        if (!request.header("authorization").equals("Bearer " + credentials().get("secret_key"))) {
            return reply(401, "{error: {type: 'invalid_request_error'}}");
        }
        require(
                request.header("stripe-version").equals(com.stripe.Stripe.API_VERSION),
                "the SDK's version is " + com.stripe.Stripe.API_VERSION);
        String key = request.header("idempotency-key");
        if (key.isEmpty()) {
            return route(request);
        }
        require(
                requestByKey.computeIfAbsent(key, first -> request.body()).equals(request.body()),
                "a key was used with other parameters");
        return byKey.computeIfAbsent(key, first -> {
            Reply reply = route(request);
            return new Reply(reply.status(), reply.body().deepCopy());
        });
    }

    private Reply route(Request request) {
        Map<String, String> form = request.form();
        ObjectNode named = Pattern.compile("/")
                .splitAsStream(request.path())
                .map(objects::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return switch (request.method() + " " + request.path().replaceAll("/(pi|cs|dp|re|pm)_[^/]+", "/ID")) {
            case "GET /v1/account" -> reply(200, "{id: 'acct_1', charges_enabled: %s}", !restricted);
            case "GET /v1/balance" -> reply(200, "{livemode: false}");
            case "POST /v1/payment_methods/ID/detach" -> detach(request.path().replaceAll(".*/pm_|/detach", ""));
            case "POST /v1/payment_intents" ->
                form.get("payment_method").equals("pm_UNKNOWN")
                        ? reply(
                                400,
                                "{error: {type: 'invalid_request_error', code: 'resource_missing', message: 'No such PaymentMethod'}}")
                        : new Reply(
                                200,
                                keep(
                                        "pi",
                                        object(
                                                "{status: 'requires_confirmation', amount: %s, currency: '%s', payment_method: '%s', capture_method: '%s'}",
                                                units(form, "amount"),
                                                form.get("currency"),
                                                form.get("payment_method"),
                                                form.get("capture_method"))));
            case "POST /v1/payment_intents/ID/confirm" -> confirm(named, form);
            case "POST /v1/payment_intents/ID/capture" ->
                named.path("status").asText().equals("requires_capture")
                        ? new Reply(200, take(named, units(form, "amount_to_capture")))
                        : wrongState();
            case "POST /v1/payment_intents/ID/cancel" ->
                named.path("status").asText().equals("canceled")
                        ? wrongState()
                        : new Reply(200, named.put("status", "canceled"));
            case "GET /v1/payment_intents/ID",
                    "GET /v1/checkout/sessions/ID",
                    "GET /v1/disputes/ID",
                    "GET /v1/refunds/ID",
                    "GET /v1/payment_methods/ID" -> new Reply(200, named);
            case "GET /v1/balance_transactions" -> balanceTransactions(form);
            case "GET /v1/payouts" -> payouts(form);
            case "POST /v1/refunds" -> refund(form);
            case "GET /v1/refunds" ->
                reply(
                        200,
                        "{has_more: false, data: %s}",
                        objects.values().stream()
                                .filter(found -> found.has("metadata")
                                        && found.path("payment_intent").asText().equals(form.get("payment_intent")))
                                .toList());
            case "POST /v1/checkout/sessions" ->
                form.get("mode").equals("setup")
                        ? setUp(form)
                        : new Reply(
                                200,
                                keep(
                                        "cs",
                                        object(
                                                        "{status: 'open', url: '%s', client_reference_id: '%s', amount_total: %s, currency: '%s'}",
                                                        url(),
                                                        form.get("client_reference_id"),
                                                        units(form, "line_items[0][price_data][unit_amount]"),
                                                        form.get("line_items[0][price_data][currency]"))
                                                .put(
                                                        "setup_future_usage",
                                                        form.get("payment_intent_data[setup_future_usage]"))));
            default -> throw new IllegalArgumentException("no such route");
        };
    }

    /** Without a customer, the card that is saved can be charged only once. */
    private Reply setUp(Map<String, String> form) {
        require(form.keySet().stream().noneMatch(field -> field.startsWith("line_items")), "a set-up has no items");
        ObjectNode session =
                object("{status: 'open', url: '%s', setup_intent: {status: 'requires_payment_method'}}", url());
        session.withObject("/setup_intent")
                .put("customer", "always".equals(form.get("customer_creation")) ? "cus_1" : null);
        return new Reply(200, keep("cs", session));
    }

    private Reply confirm(ObjectNode intent, Map<String, String> form) {
        require("true".equals(form.get("off_session")), "no customer is present");
        if (!intent.path("status").asText().startsWith("requires_confirmation")) {
            return wrongState();
        }
        if (restricted) {
            return reply(
                    400,
                    "{error: {type: 'invalid_request_error', code: 'testmode_charges_only', message: 'Your account cannot make live charges'}}");
        }
        Card card = Card.valueOf(intent.path("payment_method").asText().substring(3));
        if (card != Card.GOOD) {
            ObjectNode error = object(
                    "{type: 'card_error', code: 'card_declined', decline_code: '%s', message: 'Insufficient funds'}",
                    card == Card.STOLEN ? "stolen_card" : "insufficient_funds");
            intent.put("status", "requires_payment_method").set("last_payment_error", error);
            return reply(402, "{error: %s}", error);
        }
        return new Reply(
                200,
                intent.path("capture_method").asText().equals("manual")
                        ? intent.put("status", "requires_capture")
                        : take(intent, intent.path("amount").asText()));
    }

    private ObjectNode take(ObjectNode intent, String units) {
        String currency = intent.path("currency").asText().toUpperCase(Locale.ROOT);
        Conversion conversion = conversions.getOrDefault(currency, new Conversion(currency, BigDecimal.ONE));
        Moved moved = book(
                intent.path("id").asText(),
                "",
                new BigDecimal(units)
                        .movePointLeft(2)
                        .multiply(conversion.rate())
                        .setScale(2, RoundingMode.HALF_UP),
                conversion.to());
        intent.put("status", "succeeded").put("amount_received", Long.parseLong(units));
        intent.withObject("/latest_charge")
                .put("id", "ch_1")
                .put("object", "charge")
                .withObject("/balance_transaction")
                .put("id", "txn_1")
                .put("object", "balance_transaction")
                .put("amount", moved.amount().movePointRight(2).longValueExact())
                .put("fee", moved.fee().movePointRight(2).longValueExact());
        PaymentIntent read = ApiResource.GSON.fromJson(intent.toString(), PaymentIntent.class);
        taken.add(read.getAmountReceived() + " " + read.getCurrency());
        return intent;
    }

    private Reply detach(String card) {
        if (deleted.contains(card)) {
            return reply(400, "{error: {type: 'invalid_request_error', message: 'It is not attached to a customer'}}");
        }
        deleted.add(card);
        return reply(200, "{id: 'pm_%s', customer: null}", card);
    }

    private Reply refund(Map<String, String> form) {
        String intent = form.get("payment_intent");
        String currency = objects.get(intent).path("currency").asText();
        String reference = form.getOrDefault("metadata[abone_reference]", "");
        refunded.add(units(form, "amount") + " " + currency);
        book(
                intent,
                reference,
                new BigDecimal(form.get("amount")).movePointLeft(2).negate(),
                currency.toUpperCase(Locale.ROOT));
        return new Reply(
                200,
                keep(
                        "re",
                        object(
                                "{status: 'succeeded', payment_intent: '%s', amount: %s, currency: '%s', metadata: {abone_reference: '%s'}}",
                                intent, form.get("amount"), currency, reference)));
    }

    private ObjectNode keep(String prefix, ObjectNode made) {
        String id = prefix + "_" + objects.size();
        objects.put(id, made.put("id", id));
        return made;
    }

    private static String units(Map<String, String> form, String field) {
        require(form.get(field).matches("[1-9]\\d*"), field + " must be a positive integer");
        return form.get(field);
    }

    private static Reply wrongState() {
        return reply(400, "{error: {type: 'invalid_request_error', code: 'payment_intent_unexpected_state'}}");
    }
}
