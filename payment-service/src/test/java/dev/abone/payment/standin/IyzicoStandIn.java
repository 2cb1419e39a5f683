package dev.abone.payment.standin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.iyzipay.IyziAuthV2Generator;
import com.iyzipay.model.CheckoutForm;
import com.iyzipay.model.CheckoutFormInitialize;
import com.iyzipay.request.CreateCardManagementPageInitializeRequest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** iyzico's own SDK judges each request's signature, and each signature that is sent back. Nothing is idempotent. */
public final class IyzicoStandIn extends StandIn {
    public static final String API_KEY = "sandbox-stand-in-key";
    public static final String SECRET = "sandbox-stand-in-secret";

    /** With the same secret, the key of another account, which has none of the cards. */
    public static final String OTHER_API_KEY = "sandbox-stand-in-other-key";

    /** The name of a card that can be charged only with 3-D Secure. */
    public static final String DEBIT_CARD = "DEBIT";

    private static final Gson SDK_JSON = new Gson();
    private static final List<String> REQUIRED = List.of(
            "/buyer/id",
            "/buyer/name",
            "/buyer/surname",
            "/buyer/identityNumber",
            "/buyer/email",
            "/buyer/registrationAddress",
            "/buyer/city",
            "/buyer/country",
            "/buyer/ip",
            "/billingAddress/contactName",
            "/billingAddress/address",
            "/basketItems/0/name",
            "/basketItems/0/category1",
            "/basketItems/0/itemType");

    /** While it is off, a payment's fee shows only in the day's list. */
    public volatile boolean tellsFees = true;

    /** The last order that it was sent, for a form or a charge. */
    public volatile JsonNode lastOrder;

    private final Map<String, ObjectNode> payments = new LinkedHashMap<>();
    private final Map<String, JsonNode> forms = new HashMap<>();
    private final Map<String, ObjectNode> cardPages = new HashMap<>();

    @Override
    public Map<String, String> credentials() {
        return Map.of("api_key", API_KEY, "secret_key", SECRET);
    }

    @Override
    public String token(Card card) {
        return "user|" + card;
    }

    @Override
    public Message pay(String token) {
        return pay(token, payment -> {});
    }

    /** As {@link #pay(String)}, and iyzico then reports the payment as the edit leaves it. Paying again only edits it. */
    public synchronized Message pay(String token, Consumer<ObjectNode> edit) {
        ObjectNode payment = find("token", token)
                .orElseGet(() -> create(forms.get(token), "AUTH")
                        .put("token", token)
                        .put("cardUserKey", "user")
                        .put("cardToken", "GOOD")
                        .put("lastFourDigits", "0008"));
        edit.accept(payment);
        String id = payment.path("paymentId").asText();
        String conversation = payment.path("conversationId").asText();
        return new Message(
                Map.of(
                        "x-iyz-signature-v3",
                        sign(SECRET + "CHECKOUT_FORM_AUTH" + id + token + conversation + "SUCCESS")),
                object(
                                "{iyziEventType: 'CHECKOUT_FORM_AUTH', iyziPaymentId: %s, token: '%s', paymentConversationId: '%s', status: 'SUCCESS'}",
                                id, token, conversation)
                        .toString());
    }

    /** As {@link #pay(String)}, and the cardholder pays a surcharge on top of the price. */
    public synchronized Message payInInstalments(String token, int count, BigDecimal surcharge) {
        ObjectNode form = (ObjectNode) forms.get(token);
        require(
                form.path("enabledInstallments").valueStream().anyMatch(offered -> offered.asInt() == count),
                "so many instalments are not offered");
        form.put("paidPrice", form.get("price").decimalValue().add(surcharge));
        return pay(token, payment -> payment.put("installment", count));
    }

    /** The bank approves a charge after all that it had declined. Gives the callback. */
    public synchronized Message approveLate() {
        ObjectNode payment = create(lastOrder, "AUTH");
        String id = payment.path("paymentId").asText();
        String conversation = payment.path("conversationId").asText();
        return new Message(
                Map.of("x-iyz-signature-v3", sign(SECRET + "API_AUTH" + id + conversation + "SUCCESS")),
                object(
                                "{iyziEventType: 'API_AUTH', paymentId: %s, paymentConversationId: '%s', status: 'SUCCESS'}",
                                id, conversation)
                        .toString());
    }

    @Override
    public synchronized void enterCard(String token) {
        cardPages
                .get("/v1/card-management/pages/" + token + "/cards")
                .put("cardUserKey", "user")
                .withArray("cardDetails")
                .add(object("{cardToken: 'GOOD', lastFourDigits: '0008', cardAssociation: 'MASTER_CARD'}"));
    }

    @Override
    protected boolean movesMoney(Request request) {
        return request.path().matches("/payment/(pre|post)?auth|/v2/payment/refund");
    }

    @Override
    protected Reply throttled() {
        return reply(429, "{status: 'failure', errorCode: '50000'}");
    }

    @Override
    protected Reply answer(Request request) {
        boolean other = isSignedBy(OTHER_API_KEY, request);
        if (!other && !isSignedBy(API_KEY, request)) {
            return reply(401, "{status: 'failure', errorCode: '1000', errorMessage: 'Invalid signature'}");
        }
        if (movesMoney(request) && (other || restricted)) {
            return new Reply(
                    200,
                    other
                            ? failure("3005")
                            : failure("10208")
                                    .put("errorGroup", "INVALID_MERCHANT_OR_SP")
                                    .put("errorMessage", "Merchant is not valid"));
        }
        JsonNode body = request.json();

        return new Reply(
                200,
                switch (request.path()) {
                    case "/payment/auth" -> charge(checked(body), "AUTH");
                    case "/payment/preauth" -> charge(checked(body), "PRE_AUTH");
                    case "/payment/postauth" ->
                        signed(take(named(body).put("phase", "POST_AUTH").set("paidPrice", body.get("paidPrice"))));
                    case "/payment/cancel" -> cancel(named(body));
                    case "/payment/detail" ->
                        (body.has("paymentId")
                                        ? find(
                                                "paymentId",
                                                body.path("paymentId").asText())
                                        : find(
                                                "conversationId",
                                                body.path("paymentConversationId")
                                                        .asText()))
                                .map(IyzicoStandIn::signed)
                                .orElse(failure("5087"));
                    case "/cardstorage/card" ->
                        deleteCard(request.method(), body.path("cardToken").asText());
                    case "/v2/payment/refund" -> refund(named(body), body);
                    case "/v2/reporting/payment/details" ->
                        object(
                                "{status: 'success', payments: [%s]}",
                                payments.get(request.form().get("paymentId")));
                    case "/v2/reporting/payment/transactions" -> daysList(request.form());
                    case "/reporting/settlement/payoutcompleted" ->
                        paidOutOn(body.path("date").asText());
                    case "/payment/iyzipos/checkoutform/initialize/auth/ecom" -> openForm(checked(body));
                    case "/payment/iyzipos/checkoutform/auth/ecom/detail" ->
                        find("token", body.path("token").asText())
                                .map(IyzicoStandIn::signedForm)
                                .orElse(failure("5122"));
                    case "/v1/card-management/pages" ->
                        openCardPage(
                                SDK_JSON.fromJson(request.body(), CreateCardManagementPageInitializeRequest.class));
                    default -> requireNonNull(cardPages.get(request.path()), "no such route");
                });
    }

    private static boolean isSignedBy(String apiKey, Request request) {
        return request.header("authorization")
                .equals("IYZWSv2 "
                        + IyziAuthV2Generator.generateAuthContent(
                                request.path(),
                                apiKey,
                                SECRET,
                                request.header("x-iyzi-rnd"),
                                request.body().isEmpty() ? null : JsonParser.parseString(request.body())));
    }

    private ObjectNode deleteCard(String method, String card) {
        require(method.equals("DELETE"), "a POST stores a card");
        if (deleted.contains(card)) {
            return failure("3006");
        }
        deleted.add(card);
        return object("{status: 'success'}");
    }

    private JsonNode checked(JsonNode order) {
        lastOrder = order;
        REQUIRED.forEach(field -> require(!order.at(field).asText().isBlank(), field + " is required"));
        BigDecimal items = order.path("basketItems")
                .valueStream()
                .map(item -> item.path("price").decimalValue())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        require(
                items.signum() > 0 && items.compareTo(order.path("price").decimalValue()) == 0,
                "the items must add up to the price");
        require(order.path("currency").asText().matches("TRY|USD|EUR|GBP|NOK|CHF"), "no such currency");
        return order;
    }

    private ObjectNode charge(JsonNode order, String phase) {
        String card = order.at("/paymentCard/cardToken").asText().replaceFirst("-.*", "");
        if (card.equals(DEBIT_CARD)) {
            return failure("10217").put("errorGroup", "DEBIT_CARDS_REQUIRES_3DS");
        }
        return switch (Card.valueOf(card)) {
            case GOOD -> signed(create(order, phase));
            case EMPTY ->
                failure("10051").put("errorGroup", "NOT_SUFFICIENT_FUNDS").put("errorMessage", "Insufficient funds");
            case STOLEN -> failure("10041").put("errorGroup", "PICKUP_CARD");
            case UNKNOWN -> failure("3006");
        };
    }

    private ObjectNode create(JsonNode order, String phase) {
        ObjectNode payment = object(
                "{status: 'success', paymentStatus: 'SUCCESS', paymentId: '%d', fraudStatus: 1, phase: '%s', cancels: [], itemTransactions: [{refunds: []}]}",
                1000 + payments.size(), phase);
        List.of("conversationId", "basketId", "currency", "price", "paidPrice")
                .forEach(field -> payment.set(field, order.get(field)));
        payments.put(payment.path("paymentId").asText(), payment);
        return phase.equals("AUTH") ? take(payment) : payment;
    }

    private ObjectNode take(ObjectNode payment) {
        taken.add(payment.get("paidPrice") + " " + payment.path("currency").asText());
        book(
                payment.path("paymentId").asText(),
                payment.path("basketId").asText(),
                payment.get("paidPrice").decimalValue(),
                payment.path("currency").asText());
        if (!tellsFees) {
            return payment;
        }
        return payment.put(
                        "iyziCommissionRateAmount",
                        payment.get("paidPrice").decimalValue().multiply(new BigDecimal("0.0299")))
                .put("iyziCommissionFee", new BigDecimal("0.25"));
    }

    private static ObjectNode cancel(ObjectNode payment) {
        boolean before = !payment.path("cancels").isEmpty();
        payment.withArray("cancels").addObject();
        return before ? failure("5088") : object("{status: 'success'}");
    }

    private ObjectNode refund(ObjectNode payment, JsonNode request) {
        Moved moved = book(
                payment.path("paymentId").asText(),
                payment.path("basketId").asText(),
                request.get("price").decimalValue().negate(),
                payment.path("currency").asText());
        payment.withArray("/itemTransactions/0/refunds")
                .add(object(
                        "{refundTxId: %s, refundConversationId: %s, refundPrice: %s, refundStatus: 1, hostReference: 'r1'}",
                        moved.id(), request.get("conversationId"), request.get("price")));

        refunded.add(request.get("price") + " " + request.path("currency").asText());
        return object("{status: 'success', hostReference: 'r1'}");
    }

    @Override
    public synchronized void refundInPanel(String paymentId, String amount) {
        ObjectNode payment = payments.get(paymentId);
        refund(payment, object("{price: %s, currency: %s}", amount, payment.get("currency")));
    }

    /** Another system of the business's takes money through the same account. */
    public synchronized void sellElsewhere(String amount, String currency) {
        create(
                object(
                        "{conversationId: 'shop', basketId: 'shop', currency: '%s', price: %s, paidPrice: %2$s}",
                        currency, amount),
                "AUTH");
    }

    /** Its report leaves a payment out, until it is run. */
    public synchronized Runnable withhold(String paymentId) {
        List<Moved> hidden = books.stream()
                .filter(moved -> moved.paymentId().equals(paymentId))
                .toList();
        books.removeAll(hidden);
        return () -> hidden.forEach(moved -> book(paymentId, moved.reference(), moved.amount(), moved.currency()));
    }

    private ObjectNode daysList(Map<String, String> query) {
        List<Moved> all = bookedOn(LocalDate.parse(query.get("transactionDate")));
        List<ObjectNode> rows = page(all, Integer.parseInt(query.get("page"))).stream()
                .map(moved -> {
                    ObjectNode row = object(
                            "{transactionType: '%s', transactionId: %s, paymentId: %s, basketId: '%s', paymentPhase: 'AUTH', paidPrice: %s,"
                                    + " transactionCurrency: '%s', settlementCurrency: '%6$s', installment: 1}",
                            moved.isPayment() ? "PAYMENT" : "REFUND",
                            moved.id(),
                            moved.paymentId(),
                            moved.reference(),
                            moved.amount().abs(),
                            moved.currency());
                    return moved.isPayment()
                            ? row.put("transactionStatus", 2)
                                    .put("iyzicoCommission", moved.amount().multiply(new BigDecimal("0.0299")))
                                    .put("iyzicoFee", new BigDecimal("0.25"))
                            : row;
                })
                .toList();
        ObjectNode list = object("{status: 'success', transactions: %s}", rows);
        return all.isEmpty() ? list : list.put("totalPageCount", pagesOf(all));
    }

    /** A payout comes as the parts that it is made of. */
    private ObjectNode paidOutOn(String moment) {
        require(moment.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d"), "date must have a time");
        return object(
                "{status: 'success', payoutCompletedTransactions: %s}",
                payouts.stream()
                        .filter(paid -> moment.startsWith(paid.day().toString()))
                        .flatMap(paid -> Stream.of(BigDecimal.ONE, paid.amount().subtract(BigDecimal.ONE))
                                .map(part -> object("{payoutAmount: %s, currency: '%s'}", part, paid.currency())))
                        .toList());
    }

    private ObjectNode openForm(JsonNode order) {
        require(order.hasNonNull("callbackUrl"), "callbackUrl is required");
        String token = UUID.randomUUID().toString();
        forms.put(token, order);
        ObjectNode form = sign(
                object(
                        "{status: 'success', conversationId: %s, token: '%s', tokenExpireTime: 1800, paymentPageUrl: '%s?token=%2$s'}",
                        order.get("conversationId"), token, url()),
                "conversationId",
                "token");
        require(
                SDK_JSON.fromJson(form.toString(), CheckoutFormInitialize.class).verifySignature(SECRET),
                "the SDK refuses the form's signature");
        return form;
    }

    private ObjectNode openCardPage(CreateCardManagementPageInitializeRequest page) {
        require(
                page.getAddNewCardEnabled()
                        && page.getEmail() != null
                        && page.getExternalId() != null
                        && page.getCallbackUrl() != null,
                "a card page lacks a field");
        String token = UUID.randomUUID().toString();
        cardPages.put("/v1/card-management/pages/" + token + "/cards", object("{status: 'success', cardDetails: []}"));
        return object("{status: 'success', token: '%s', cardPageUrl: '%s?token=%1$s'}", token, url());
    }

    private static ObjectNode signed(ObjectNode payment) {
        ObjectNode signed = sign(payment, "paymentId", "currency", "basketId", "conversationId", "paidPrice", "price");
        require(
                SDK_JSON.fromJson(signed.toString(), com.iyzipay.model.Payment.class)
                        .verifySignature(SECRET),
                "the SDK refuses the payment's signature");
        return signed;
    }

    private static ObjectNode signedForm(ObjectNode payment) {
        ObjectNode signed = sign(
                payment,
                "paymentStatus",
                "paymentId",
                "currency",
                "basketId",
                "conversationId",
                "paidPrice",
                "price",
                "token");
        require(
                SDK_JSON.fromJson(signed.toString(), CheckoutForm.class).verifySignature(SECRET),
                "the SDK refuses the result's signature");
        return signed;
    }

    private static ObjectNode sign(ObjectNode answer, String... fields) {
        return answer.deepCopy()
                .put(
                        "signature",
                        sign(Arrays.stream(fields)
                                .map(answer::get)
                                .map(value -> value.isNumber()
                                        ? value.decimalValue()
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : value.asText())
                                .collect(joining(":"))));
    }

    private static String sign(String text) {
        return HexFormat.of().formatHex(hmac(SECRET, text));
    }

    private ObjectNode named(JsonNode request) {
        return find("paymentId", request.path("paymentId").asText()).orElseThrow();
    }

    private Optional<ObjectNode> find(String field, String value) {
        return payments.values().stream()
                .filter(payment -> payment.path(field).asText().equals(value))
                .findFirst();
    }

    private static ObjectNode failure(String code) {
        return object("{status: 'failure', errorCode: '%s'}", code);
    }
}
