package dev.abone.payment.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.common.job.Steps;
import dev.abone.common.json.Json;
import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.payment.provider.Callback;
import dev.abone.payment.provider.Capabilities;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.CardSetupCall;
import dev.abone.payment.provider.ChargeCall;
import dev.abone.payment.provider.CheckoutCall;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.RefundCall;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * iyzico has no idempotency: a request that is repeated moves money twice. So each carries our id as its
 * {@code conversationId}, by which it is found again. A token is {@code cardUserKey|cardToken}.
 */
public final class Iyzico implements CardProvider {
    private static final Capabilities CAPABILITIES = new Capabilities(
            EnumSet.complementOf(EnumSet.of(Capabilities.Feature.DISPUTE_CALLBACKS)),
            Set.of("TRY", "USD", "EUR", "GBP", "NOK", "CHF"),
            Wire.PATIENCE);
    private static final String REPORT = "/v2/reporting/payment/details";
    private static final String CARD_PAGES = "/v1/card-management/pages";
    /** iyzico does not say how long a card page lasts. Its payment form lasts this long. */
    private static final Duration PAGE_LIFETIME = Duration.ofMinutes(30);

    private static final int REFUND_DONE = 1;

    private final Wire wire;

    public Iyzico(Wire wire) {
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public void checkToken(String token) {
        Wire.requireTwoParts(token, "cardUserKey|cardToken");
    }

    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        ObjectNode request = order(call.reference(), call.amount(), "Abone", new Buyer(call.buyer()), Buyer.NO_ADDRESS)
                .put("installment", 1);
        request.putObject("paymentCard").put("cardUserKey", call.tokenPart(0)).put("cardToken", call.tokenPart(1));
        return post(call.hold() ? "/payment/preauth" : "/payment/auth", request)
                .map(reply -> answers().payment(reply));
    }

    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        ObjectNode request = about(call.reference());
        request = call.providerId() == null
                ? request.put("paymentConversationId", call.reference().toString())
                : request.put("paymentId", call.providerId());
        return post("/payment/detail", request).map(reply -> answers().lookUp(reply));
    }

    @Override
    public Uni<Outcome> capture(ChargeCall call) {
        return post(
                        "/payment/postauth",
                        priced(about(call.reference()).put("paymentId", call.providerId()), "paidPrice", call.amount()))
                .map(reply -> answers().payment(reply));
    }

    /** A cancel that is refused may be the repeat of one whose answer was lost, which the report shows. */
    @Override
    public Uni<Outcome> release(ChargeCall call) {
        return post(
                        "/payment/cancel",
                        about(call.reference())
                                .put("paymentId", call.providerId())
                                .put("ip", Buyer.NO_ADDRESS))
                .chain(reply -> {
                    Optional<Outcome> failure = IyzicoAnswers.failure(reply);
                    return failure.isEmpty()
                            ? Steps.of(new Outcome.Released())
                            : report(call.providerId())
                                    .map(report -> report.json().findValues("cancels").stream()
                                                    .anyMatch(cancels -> !cancels.isEmpty())
                                            ? new Outcome.Released()
                                            : failure.get());
                });
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        ObjectNode request = priced(
                about(call.reference())
                        .put("paymentId", call.providerPaymentId())
                        .put("ip", Buyer.NO_ADDRESS),
                "price",
                call.amount());
        return post("/v2/payment/refund", request)
                .map(reply -> IyzicoAnswers.failure(reply)
                        .orElseGet(() ->
                                new Outcome.Taken(Wire.textOrNull(reply.json().path("hostReference")))));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return report(call.providerPaymentId()).map(reply -> {
            if (IyzicoAnswers.failure(reply).isPresent()
                    || reply.json().path("payments").isEmpty()) {
                return IyzicoAnswers.failure(reply)
                        .filter(Outcome.NotDone.class::isInstance)
                        .orElse(Outcome.UNKNOWN);
            }
            List<JsonNode> ours = reply.json().findParents("refundConversationId").stream()
                    .filter(refund -> refund.path("refundConversationId")
                            .asText()
                            .equals(call.reference().toString()))
                    .toList();
            return ours.stream()
                    .filter(refund -> refund.path("refundStatus").asInt() == REFUND_DONE)
                    .findFirst()
                    .<Outcome>map(done -> new Outcome.Taken(Wire.textOrNull(done.path("hostReference"))))
                    .orElse(ours.isEmpty() ? Outcome.NOT_FOUND : new Outcome.Declined(Decline.SOFT, "refund_failed"));
        });
    }

    /** The form itself asks the customer whether to save the card; there is no field that makes it. */
    @Override
    public Uni<CheckoutCall.Page> openCheckout(CheckoutCall call) {
        ObjectNode request = order(
                        call.reference(),
                        call.amount(),
                        call.description(),
                        new Buyer(call.buyer()),
                        call.buyerAddress())
                .put("callbackUrl", call.returnUrl());
        request.putArray("enabledInstallments").add(1);
        return post("/payment/iyzipos/checkoutform/initialize/auth/ecom", request)
                .map(reply -> {
                    JsonNode form = reply.json();
                    if (IyzicoAnswers.failure(reply).isPresent()
                            || !answers().isSigned(form, "conversationId", "token")) {
                        throw refusal(reply);
                    }
                    return new CheckoutCall.Page(
                            form.path("token").asText(),
                            form.path("paymentPageUrl").asText(),
                            Duration.ofSeconds(form.path("tokenExpireTime").asLong(PAGE_LIFETIME.toSeconds())));
                });
    }

    @Override
    public Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId) {
        return post(
                        "/payment/iyzipos/checkoutform/auth/ecom/detail",
                        about(call.reference()).put("token", providerCheckoutId))
                .map(reply -> answers().form(reply, call.reference()));
    }

    /** Without a {@code cardUserKey} the page starts empty, so a card on it is the new one. */
    @Override
    public Uni<CheckoutCall.Page> openCardSetup(CardSetupCall call) {
        Buyer buyer = new Buyer(call.buyer());
        ObjectNode request = about(call.reference())
                .put("locale", buyer.readsTurkish() ? "tr" : "en")
                .put("externalId", call.reference().toString())
                .put("email", buyer.email())
                .put("callbackUrl", call.returnUrl())
                .put("addNewCardEnabled", true)
                .put("validateNewCard", true);
        return post(CARD_PAGES, request).map(reply -> {
            if (IyzicoAnswers.failure(reply).isPresent()) {
                throw refusal(reply);
            }
            return new CheckoutCall.Page(
                    reply.json().path("token").asText(),
                    reply.json().path("cardPageUrl").asText(),
                    PAGE_LIFETIME);
        });
    }

    @Override
    public Uni<Optional<Outcome.SavedCard>> cardSetupResult(String providerPageId) {
        return get(CARD_PAGES + "/" + providerPageId + "/cards", Map.of("locale", "en"))
                .map(reply -> Optional.ofNullable(IyzicoAnswers.savedCard(
                        reply.json().path("cardUserKey"), reply.json().at("/cardDetails/0"))));
    }

    /** Neither amount nor time is signed, so a callback is only a prompt to ask. */
    @Override
    public Uni<Callback.News> verify(Callback callback) {
        JsonNode event = callback.json();
        List<String> fields = event.hasNonNull("token")
                ? List.of("iyziEventType", "iyziPaymentId", "token", "paymentConversationId", "status")
                : List.of("iyziEventType", "paymentId", "paymentConversationId", "status");
        String signed = secret()
                + fields.stream().map(field -> event.path(field).asText("")).collect(joining());
        Callback.requireSame(
                HexFormat.of().formatHex(Wire.hmac(secret(), signed)), callback.header("x-iyz-signature-v3"));
        return Steps.of(Callback.News.about(
                event.path("paymentConversationId").asText(), Wire.textOrNull(event.path("token"))));
    }

    /** One virtual item for the whole amount: iyzico wants the items to add up, and takes no zero or negative one. */
    private static ObjectNode order(UUID reference, Money amount, String description, Buyer buyer, String ip) {
        ObjectNode request = priced(about(reference), "paidPrice", amount)
                .put("price", amount.amount())
                .put("basketId", reference.toString())
                .put("paymentGroup", "SUBSCRIPTION")
                .put("locale", buyer.readsTurkish() ? "tr" : "en");
        request.putObject("buyer")
                .put("id", buyer.customer().id().toString())
                .put("name", buyer.firstName())
                .put("surname", buyer.surname())
                .put("identityNumber", buyer.identityNumber())
                .put("email", buyer.email())
                .put("gsmNumber", buyer.phone())
                .put("registrationAddress", buyer.address())
                .put("city", buyer.city())
                .put("country", buyer.customer().country())
                .put("ip", ip);
        request.set(
                "shippingAddress",
                request.putObject("billingAddress")
                        .put("contactName", buyer.customer().name())
                        .put("address", buyer.address())
                        .put("city", buyer.city())
                        .put("country", buyer.customer().country()));
        request.putArray("basketItems")
                .addObject()
                .put("id", reference.toString())
                .put("name", description)
                .put("category1", "Abonelik")
                .put("itemType", "VIRTUAL")
                .put("price", amount.amount());
        return request;
    }

    private static ObjectNode about(UUID reference) {
        return Json.MAPPER.createObjectNode().put("locale", "en").put("conversationId", reference.toString());
    }

    private static ObjectNode priced(ObjectNode request, String field, Money amount) {
        return request.put(field, amount.amount())
                .put("currency", amount.currency().getCurrencyCode());
    }

    private Uni<Wire.Reply> post(String path, ObjectNode request) {
        String body = request.toString();
        return wire.postJson(base() + path, signed(path, body, UUID.randomUUID().toString()), body);
    }

    private Uni<Wire.Reply> report(@Nullable String paymentId) {
        return get(REPORT, Map.of("paymentId", String.valueOf(paymentId)));
    }

    private Uni<Wire.Reply> get(String path, Map<String, String> query) {
        return wire.get(
                base() + path + "?" + Forms.encode(query),
                signed(path, "", UUID.randomUUID().toString()));
    }

    private static Problem refusal(Wire.Reply reply) {
        JsonNode answer = reply.json();
        return Wire.refusal(
                "iyzico",
                reply,
                answer.path("errorCode").asText() + " "
                        + answer.path("errorMessage").asText("its answer is not signed"));
    }

    /** IYZWSv2. The path is signed without its query. */
    Map<String, String> signed(String path, String body, String randomKey) {
        String signature = HexFormat.of().formatHex(Wire.hmac(secret(), randomKey + path + body));
        String parts = "apiKey:" + wire.credential("api_key") + "&randomKey:" + randomKey + "&signature:" + signature;
        return Map.of(
                "Authorization",
                "IYZWSv2 " + Base64.getEncoder().encodeToString(parts.getBytes(UTF_8)),
                "x-iyzi-rnd",
                randomKey);
    }

    private IyzicoAnswers answers() {
        return new IyzicoAnswers(secret());
    }

    private String secret() {
        return wire.credential("secret_key");
    }

    private String base() {
        return wire.base("https://api.iyzipay.com", "https://sandbox-api.iyzipay.com");
    }
}
