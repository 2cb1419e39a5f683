package dev.abone.payment.adapter.iyzico;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.Buyer;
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
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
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
            ProviderHttp.TIMEOUTS);

    private static final String CARD_PAGES = "/v1/card-management/pages";
    /** iyzico does not say how long a card page lasts. Its payment form lasts this long. */
    private static final Duration PAGE_LIFETIME = Duration.ofMinutes(30);

    /** It must be captured within this time, and iyzico does not say when it has lapsed. */
    private static final Duration HOLD_LIFETIME = Duration.ofDays(25);

    private static final List<Integer> INSTALMENTS = List.of(1, 2, 3, 6, 9, 12);

    private final ProviderHttp wire;
    private final @Nullable String cardPagesUrl;

    public Iyzico(ProviderHttp wire, @Nullable String cardPagesUrl) {
        this.cardPagesUrl = cardPagesUrl;
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public ProviderReports reports() {
        return new IyzicoReports(this::get, this::post);
    }

    @Override
    public void checkToken(String token) {
        ProviderHttp.requireTwoParts(token, "cardUserKey|cardToken");
    }

    @Override
    public Uni<KeyTrial> tryKeys() {
        UUID none = UUID.randomUUID();
        return post("/payment/detail", about(none).put("paymentConversationId", none.toString()))
                .map(reply -> answers().lookUp(reply))
                .map(found -> found instanceof Outcome.NotFound
                        ? new KeyTrial.Accepted(ProviderHttp.fingerprint(wire.credential("api_key")), wire.testMode())
                        : KeyTrial.of(found));
    }

    @Override
    public Uni<Outcome> deleteCard(String token) {
        String owner = CardTokens.ownerOf(token);
        String card = CardTokens.cardOf(token);
        return send(
                        HttpMethod.DELETE,
                        "/cardstorage/card",
                        about(UUID.randomUUID()).put("cardUserKey", owner).put("cardToken", card))
                .map(reply -> IyzicoAnswers.failure(reply)
                        .filter(failure -> !IyzicoErrors.isUnknownCard(reply.json()))
                        .orElse(new Outcome.Released()));
    }

    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        ObjectNode request = order(
                        call.reference(), call.amount(), "Abone", new Buyer(call.buyer()), call.buyerAddress())
                .put("installment", 1);
        request.putObject("paymentCard").put("cardUserKey", call.cardOwner()).put("cardToken", call.card());
        return post(call.hold() ? "/payment/preauth" : "/payment/auth", request)
                .map(reply -> answers().payment(reply));
    }

    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        ObjectNode request = about(call.reference());
        request = call.providerId() == null
                ? request.put("paymentConversationId", call.reference().toString())
                : request.put("paymentId", call.providerId());
        return post("/payment/detail", request)
                .map(reply -> answers().lookUp(reply))
                .map(found -> {
                    // Its "no such payment" also means "not this merchant's", which is all it can mean of one that
                    // iyzico has numbered.
                    if (found instanceof Outcome.NotFound && call.providerId() != null) {
                        return Outcome.UNKNOWN;
                    }
                    return (found instanceof Outcome.Held && call.age().compareTo(HOLD_LIFETIME) > 0)
                            ? new Outcome.Released()
                            : found;
                });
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
        return post("/payment/cancel", about(call.reference()).put("paymentId", call.providerId()))
                .chain(reply -> {
                    Optional<Outcome> failure = IyzicoAnswers.failure(reply);
                    return failure.isEmpty()
                            ? Unis.of(new Outcome.Released())
                            : report(call.providerId())
                                    .map(report -> report.json().findValues("cancels").stream()
                                                    .anyMatch(cancels -> !cancels.isEmpty())
                                            ? new Outcome.Released()
                                            : failure.get());
                });
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        ObjectNode request =
                priced(about(call.reference()).put("paymentId", call.providerPaymentId()), "price", call.amount());
        return post("/v2/payment/refund", request)
                .map(reply -> IyzicoAnswers.refundFailure(reply)
                        .orElseGet(() -> new Outcome.Taken(
                                ProviderHttp.textOrNull(reply.json().path("hostReference")))));
    }

    /** iyzico does not say what a refund's other statuses mean, so they are left to staff. */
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
                    .filter(refund -> refund.path("refundStatus").asInt() == IyzicoReports.REFUND_DONE)
                    .findFirst()
                    .<Outcome>map(done -> new Outcome.Taken(ProviderHttp.textOrNull(done.path("hostReference"))))
                    .orElse(ours.isEmpty() ? Outcome.NOT_FOUND : Outcome.UNKNOWN);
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
        INSTALMENTS.stream()
                .filter(count -> count <= call.mostInstalments())
                .forEach(request.putArray("enabledInstallments")::add);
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
                HexFormat.of().formatHex(ProviderHttp.hmac(secret(), signed)), callback.header("x-iyz-signature-v3"));
        return Unis.of(Callback.News.about(
                event.path("paymentConversationId").asText(),
                ProviderHttp.textOrNull(event.path(event.hasNonNull("token") ? "token" : "paymentId")),
                event.path("status").asText().equals("SUCCESS")));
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

    private Uni<ProviderHttp.Reply> post(String path, ObjectNode request) {
        return send(HttpMethod.POST, path, request);
    }

    private Uni<ProviderHttp.Reply> send(HttpMethod method, String path, ObjectNode request) {
        String body = request.toString();
        return wire.sendJson(
                method, base(path) + path, signed(path, body, UUID.randomUUID().toString()), body);
    }

    private Uni<ProviderHttp.Reply> report(@Nullable String paymentId) {
        return get(IyzicoReports.DETAILS, Map.of("paymentId", String.valueOf(paymentId)));
    }

    private Uni<ProviderHttp.Reply> get(String path, Map<String, String> query) {
        return wire.get(
                base(path) + path + "?" + Forms.encode(query),
                signed(path, "", UUID.randomUUID().toString()));
    }

    private static Problem refusal(ProviderHttp.Reply reply) {
        JsonNode answer = reply.json();
        return ProviderHttp.refusal(
                "iyzico",
                reply,
                answer.path("errorCode").asText() + " "
                        + answer.path("errorMessage").asText("its answer is not signed"));
    }

    /** IYZWSv2. The path is signed without its query. */
    Map<String, String> signed(String path, String body, String randomKey) {
        String signature = HexFormat.of().formatHex(ProviderHttp.hmac(secret(), randomKey + path + body));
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

    /** The card pages have a host of their own. Only the sandbox's is documented. */
    private String base(String path) {
        if (path.startsWith(CARD_PAGES)) {
            return requireNonNullElse(
                    cardPagesUrl, wire.base("https://cm.iyzipay.com", "https://sandbox-cm.iyzipay.com"));
        }

        return wire.base("https://api.iyzipay.com", "https://sandbox-api.iyzipay.com");
    }
}
