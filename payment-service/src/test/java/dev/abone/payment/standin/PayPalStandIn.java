package dev.abone.payment.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Checks bodies against PayPal's own OpenAPI files, where they are at hand. */
public final class PayPalStandIn extends StandIn {
    public static final Path SPECS = Path.of("../../shared/data/paypal");

    private final Map<String, ObjectNode> orders = new LinkedHashMap<>();
    private final Map<String, Reply> byRequestId = new HashMap<>();
    private final Set<JsonNode> sentEvents = new HashSet<>();
    private final Map<String, ObjectNode> disputes = new HashMap<>();
    private ObjectNode panelRefund;

    /** While it is set, orders cannot be read. */
    public volatile boolean hidingOrders;

    /** While it is set, a card that is to be saved is only approved, and has no id yet. */
    public volatile boolean savingLate;

    private int accessTokens;
    private int lastTokenWithoutRights;

    /** A token has the rights of the moment when it was given out. */
    public synchronized void grantRightsAnew() {
        lastTokenWithoutRights = accessTokens;
    }

    @Override
    public synchronized void lapse(String orderId) {
        orders.get(orderId)
                .withObject("/purchase_units/0/payments/authorizations/0")
                .put("expiration_time", "2020-01-30T00:00:00Z");
    }

    @Override
    public Map<String, String> credentials() {
        return Map.of("client_id", "id", "client_secret", "secret", "webhook_id", "WH1");
    }

    @Override
    public String token(Card card) {
        return card.name();
    }

    @Override
    public synchronized Message pay(String orderId) {
        return event("CHECKOUT.ORDER.APPROVED", orders.get(orderId).put("status", "APPROVED"));
    }

    /** The event's resource is the refund, which names its capture only in a link. */
    public synchronized Message takeBack(String type, String value) {
        panelRefund = object(
                "{id: 'R9', status: 'COMPLETED', create_time: '2027-01-05T10:00:00-08:00', amount: {currency_code: 'USD', value: '%s'},"
                        + " links: [{rel: 'self', href: '%s/v2/payments/refunds/R9'}, {rel: 'up', href: '%2$s/v2/payments/captures/C7'}]}",
                value, url());
        return event(type, panelRefund);
    }

    /** PayPal takes money back today. Its resource is a refund too. */
    public synchronized Message reverse(String captureId, String value) {
        Moved moved = book(captureId, "", new BigDecimal(value).negate(), currencyOf(captureId), true);
        return event(
                "PAYMENT.CAPTURE.REVERSED",
                object(
                        "{id: 'R%s', create_time: '%sT12:00:00Z', amount: {currency_code: '%s', value: '-%s'}, links: [{rel: 'up', href: '%s/v2/payments/captures/%s'}]}",
                        moved.id(), today, moved.currency(), value, url(), captureId));
    }

    /** It returns money that it had taken back, and says so only in its report. */
    public synchronized void reinstate(String captureId, String value) {
        book(captureId, "", new BigDecimal(value), currencyOf(captureId), true);
    }

    /** The event is older than the case as it stands, which has these fields too. */
    public synchronized Message dispute(String id, String captureId, String value, String fields) {
        ObjectNode dispute = object(
                "{dispute_id: '%s', reason: 'OTHER', disputed_transactions: [{seller_transaction_id: '%s'}], dispute_amount: {currency_code: '%s', value: '%s'}}",
                id, captureId, currencyOf(captureId), value);
        Message created = event("CUSTOMER.DISPUTE.CREATED", dispute);
        disputes.put(id, dispute.setAll(object("{" + fields + "}")));
        return created;
    }

    private String currencyOf(String captureId) {
        return books.stream()
                .filter(moved -> moved.paymentId().equals(captureId))
                .map(Moved::currency)
                .findFirst()
                .orElse("USD");
    }

    public synchronized String lastOrder() {
        return "O" + (orders.size() - 1);
    }

    public synchronized Message finishSaving(String orderId) {
        savingLate = false;
        return event(
                "VAULT.PAYMENT-TOKEN.CREATED",
                object("{id: 'GOOD', customer: {id: 'K1'}, metadata: {order_id: '%s'}}", orderId));
    }

    @Override
    public synchronized void refundInPanel(String captureId, String amount) {
        refund(
                orders.get(captureId.replace('C', 'O')),
                object("{amount: {currency_code: '%s', value: '%s'}}", currencyOf(captureId), amount));
    }

    /** A hold for a dispute and its release stand beside the day's money. */
    private Reply report(Map<String, String> query) {
        Instant start = Instant.parse(query.get("start_date"));
        Instant end = Instant.parse(query.get("end_date"));
        Predicate<LocalDate> asked = day -> {
            Instant noon = day.atTime(12, 0).toInstant(ZoneOffset.UTC);
            return noon.isAfter(start) && noon.isBefore(end);
        };
        String row =
                "{transaction_info: {transaction_id: '%s', paypal_reference_id: '%s', transaction_event_code: '%s', transaction_status: '%8$s',"
                        + " custom_field: '%s', transaction_amount: {currency_code: '%s', value: '%s'}, fee_amount: {currency_code: '%5$s', value: '%s'}}}";
        List<ObjectNode> rows = new ArrayList<>();
        books.stream()
                .filter(moved -> asked.test(moved.day()))
                .forEach(moved -> rows.add(object(
                        row,
                        moved.isPayment() ? moved.paymentId() : "R" + moved.id(),
                        moved.isPayment() ? "" : moved.paymentId(),
                        codeOf(moved),
                        moved.reference(),
                        moved.currency(),
                        moved.amount(),
                        moved.fee().negate(),
                        "S")));
        payouts.stream()
                .filter(paid -> asked.test(paid.day()))
                .forEach(paid -> rows.add(object(
                        row,
                        paid.id(),
                        "",
                        "T0400",
                        "",
                        paid.currency(),
                        paid.amount().negate(),
                        0,
                        paid.failed() ? "V" : "S")));
        rows.add(object(row, "H1", "C0", "T1110", "", "USD", "-5.00", 0, "S"));
        return reply(
                200,
                "{total_pages: %d, transaction_details: %s}",
                pagesOf(rows),
                page(rows, Integer.parseInt(query.get("page"))));
    }

    private static String codeOf(Moved moved) {
        if (moved.chargeback()) {
            return moved.amount().signum() < 0 ? "T1106" : "T1202";
        }
        return moved.isPayment() ? "T0006" : "T1107";
    }

    private Message event(String type, JsonNode resource) {
        ObjectNode event = object("{event_type: '%s', resource: %s}", type, resource);
        sentEvents.add(event);
        return new Message(
                Map.of(
                        "paypal-auth-algo",
                        "SHA256withRSA",
                        "paypal-cert-url",
                        "https://example.com/cert",
                        "paypal-transmission-id",
                        "t1",
                        "paypal-transmission-sig",
                        "s1",
                        "paypal-transmission-time",
                        "2027-01-01T00:00:00Z"),
                event.toString());
    }

    @Override
    protected boolean movesMoney(Request request) {
        return request.method().equals("POST") && request.path().startsWith("/v2/");
    }

    @Override
    protected Reply answer(Request request) {
        if (request.path().equals("/v1/oauth2/token")) {
            return request.header("authorization")
                            .equals("Basic " + Base64.getEncoder().encodeToString("id:secret".getBytes(UTF_8)))
                    ? reply(200, "{access_token: 'access-%d', expires_in: 3600}", ++accessTokens)
                    : reply(401, "{error: 'invalid_client'}");
        }
        if (Integer.parseInt(request.header("authorization").replace("Bearer access-", "")) <= lastTokenWithoutRights) {
            return reply(403, "{name: 'NOT_AUTHORIZED', details: [{issue: 'PERMISSION_DENIED'}]}");
        }
        String requestId = request.header("paypal-request-id");
        return requestId.isEmpty() ? route(request) : byRequestId.computeIfAbsent(requestId, first -> route(request));
    }

    /** An order's capture and authorization have the order's number. */
    private Reply route(Request request) {
        ObjectNode order = orders.get(request.path().replaceFirst(".*/[OAC](\\d+).*", "O$1"));
        JsonNode body = request.json();
        return switch (request.method() + " " + request.path().replaceFirst("/([OACD])\\d+", "/$1")) {
            case "POST /v2/checkout/orders" -> create(valid(body, "checkout_orders_v2", "order_request"));
            case "GET /v2/checkout/orders/O" ->
                hidingOrders
                        ? reply(
                                403,
                                "{name: 'NOT_AUTHORIZED', message: 'Authorization failed due to insufficient permissions.'}")
                        : new Reply(200, order);
            case "POST /v2/checkout/orders/O/capture" ->
                new Reply(201, take(order, order.at("/purchase_units/0/amount")));
            case "GET /v2/payments/refunds/R9" -> new Reply(200, panelRefund);
            case "DELETE /v3/vault/payment-tokens/GOOD" -> deleteToken();
            case "POST /v2/payments/authorizations/A/capture" ->
                order.at("/purchase_units/0/payments/authorizations/0").has("expiration_time")
                        ? issue("AUTHORIZATION_EXPIRED")
                        : new Reply(
                                201,
                                take(
                                                order,
                                                valid(body, "payments_payment_v2", "capture_request")
                                                        .path("amount"))
                                        .at("/purchase_units/0/payments/captures/0"));
            case "POST /v2/payments/authorizations/A/void" ->
                new Reply(
                        200,
                        order.withObject("/purchase_units/0/payments/authorizations/0")
                                .put("status", "VOIDED"));
            case "POST /v2/payments/captures/C/refund" ->
                refund(order, valid(body, "payments_payment_v2", "refund_request"));
            case "GET /v2/payments/captures/C" ->
                reply(200, "{supplementary_data: {related_ids: {order_id: %s}}}", order.get("id"));
            case "GET /v1/customer/disputes/D" ->
                new Reply(200, disputes.get(request.path().replaceFirst(".*/", "")));
            case "GET /v1/reporting/transactions" -> report(request.form());
            case "GET /v3/vault/payment-tokens" -> {
                require("K1".equals(request.form().get("customer_id")), "no such customer");
                yield savingLate
                        ? reply(404, "{name: 'RESOURCE_NOT_FOUND'}")
                        : reply(200, "{payment_tokens: [{id: 'GOOD'}]}");
            }
            case "POST /v1/notifications/verify-webhook-signature" ->
                reply(
                        200,
                        "{verification_status: '%s'}",
                        (sentEvents.contains(body.path("webhook_event"))
                                        && body.path("webhook_id").asText().equals("WH1"))
                                ? "SUCCESS"
                                : "FAILURE");
            default -> throw new IllegalArgumentException("no such route");
        };
    }

    private Reply create(JsonNode request) {
        String card = request.at("/payment_source/paypal/vault_id").asText();
        if (restricted) {
            return issue("PAYEE_ACCOUNT_RESTRICTED");
        }
        if (!card.isEmpty() && !card.equals("GOOD")) {
            return issue(Map.of(
                            "EMPTY",
                            "INSTRUMENT_DECLINED",
                            "STOLEN",
                            "PAYER_ACCOUNT_LOCKED_OR_CLOSED",
                            "UNKNOWN",
                            "TOKEN_ID_NOT_FOUND")
                    .get(card));
        }

        int number = orders.size();
        ObjectNode order = object(
                "{id: 'O%d', status: 'PAYER_ACTION_REQUIRED', purchase_units: %s, links: [{rel: 'payer-action', href: '%s'}]}",
                number, request.get("purchase_units"), url());
        orders.put("O" + number, order);
        if (request.at("/payment_source/paypal/attributes/vault").isObject()) {
            order.withObject("/payment_source/paypal/attributes/vault")
                    .setAll(object(
                            savingLate
                                    ? "{status: 'APPROVED', customer: {id: 'K1'}}"
                                    : "{id: 'GOOD', status: 'VAULTED'}"));
        }
        if (request.path("intent").asText().equals("AUTHORIZE")) {
            order.put("status", "COMPLETED")
                    .withArray("/purchase_units/0/payments/authorizations")
                    .add(object("{id: 'A%d', status: 'CREATED'}", number));
        } else if (!card.isEmpty()) {
            take(order, order.at("/purchase_units/0/amount"));
        }
        return new Reply(201, order);
    }

    private ObjectNode take(ObjectNode order, JsonNode amount) {
        taken.add(written(amount));
        BigDecimal paid = new BigDecimal(amount.path("value").asText());
        book(
                order.path("id").asText().replace('O', 'C'),
                order.at("/purchase_units/0/custom_id").asText(),
                paid,
                amount.path("currency_code").asText());
        order.put("status", "COMPLETED")
                .withArray("/purchase_units/0/payments/captures")
                .add(object(
                        "{id: '%s', status: 'COMPLETED', amount: %s, seller_receivable_breakdown: {paypal_fee: {currency_code: %s, value: '%s'}}}",
                        order.path("id").asText().replace('O', 'C'),
                        amount,
                        amount.get("currency_code"),
                        feeOn(paid).setScale(paid.scale(), RoundingMode.HALF_UP)));
        return order;
    }

    private Reply deleteToken() {
        if (deleted.contains("GOOD")) {
            return reply(404, "{name: 'RESOURCE_NOT_FOUND'}");
        }
        deleted.add("GOOD");
        return reply(200, "{}");
    }

    private static Reply issue(String issue) {
        return reply(
                422,
                "{name: 'UNPROCESSABLE_ENTITY', details: [{issue: '%s', description: 'Insufficient funds'}]}",
                issue);
    }

    private Reply refund(ObjectNode order, JsonNode request) {
        JsonNode amount = request.path("amount");
        refunded.add(written(amount));
        Moved moved = book(
                order.path("id").asText().replace('O', 'C'),
                request.path("custom_id").asText(),
                new BigDecimal(amount.path("value").asText()).negate(),
                amount.path("currency_code").asText());
        ObjectNode refund = object(
                "{id: 'R%s', status: 'COMPLETED', amount: %s, custom_id: %s}",
                moved.id(), amount, request.get("custom_id"));
        order.withArray("/purchase_units/0/payments/refunds").add(refund);
        return new Reply(201, refund);
    }

    private static String written(JsonNode amount) {
        String code = amount.path("currency_code").asText();
        require(
                !code.equals("TRY")
                        && amount.path("value").textValue().matches(code.equals("JPY") ? "\\d+" : "\\d+(\\.\\d\\d?)?"),
                "no such currency, or too many decimals");
        return amount.path("value").asText() + " " + code;
    }

    public static JsonNode valid(JsonNode body, String file, String schema) {
        if (Files.exists(SPECS)) {
            try {
                ObjectNode root = object("{'$ref': '#/components/schemas/%s'}", schema)
                        .set(
                                "components",
                                JSON.readTree(SPECS.resolve(file + ".json").toFile())
                                        .get("components"));
                var errors = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V4)
                        .getSchema(root)
                        .validate(body);
                require(errors.isEmpty(), errors.toString());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return body;
    }
}
