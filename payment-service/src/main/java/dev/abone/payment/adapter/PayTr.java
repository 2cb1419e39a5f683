package dev.abone.payment.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.common.job.Steps;
import dev.abone.common.json.Json;
import dev.abone.common.money.Money;
import dev.abone.payment.provider.Callback;
import dev.abone.payment.provider.Capabilities;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.ChargeCall;
import dev.abone.payment.provider.CheckoutCall;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.RefundCall;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Currency;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * PayTR saves cards only through a card form of the merchant's own, which Abone does not have; a card that was saved
 * elsewhere is charged by its token, {@code utoken|ctoken}. Holds are not publicly documented.
 */
public final class PayTr implements CardProvider {
    private static final Capabilities CAPABILITIES = new Capabilities(
            EnumSet.of(Capabilities.Feature.CHECKOUT, Capabilities.Feature.CHARGE, Capabilities.Feature.REFUND),
            Set.of("TRY", "USD", "EUR"),
            Wire.PATIENCE);
    private static final String SITE = "https://www.paytr.com";
    private static final Duration PAGE_LIFETIME = Duration.ofMinutes(30);

    /** It does not tell a payment that failed from one that is pending or never arrived. */
    private static final String NO_SUCCESSFUL_PAYMENT = "004";

    private final Wire wire;

    public PayTr(Wire wire) {
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public void checkToken(String token) {
        Wire.requireTwoParts(token, "utoken|ctoken");
    }

    /** Here the amount is a decimal. PayTR has no code that tells a stolen card from an empty one, so every decline is soft. */
    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        Map<String, String> fields =
                order(call.reference(), call.amount(), new Buyer(call.buyer()), Buyer.NO_ADDRESS, SITE);
        fields.putAll(Map.of(
                "payment_amount",
                call.amount().amount().toPlainString(),
                "payment_type",
                "card",
                "installment_count",
                "0",
                "non_3d",
                "1",
                "recurring_payment",
                "1",
                "utoken",
                call.tokenPart(0),
                "ctoken",
                call.tokenPart(1),
                "user_basket",
                basket("Abone", call.amount())));
        return post(
                        "/odeme",
                        fields,
                        "user_ip",
                        "merchant_oid",
                        "email",
                        "payment_amount",
                        "payment_type",
                        "installment_count",
                        "currency",
                        "test_mode",
                        "non_3d")
                .map(reply -> reply.trouble().orElseGet(() -> switch (reply.json()
                        .path("status")
                        .asText()) {
                    case "success" -> new Outcome.Taken(oid(call.reference()));
                    case "wait_callback" -> new Outcome.Pending(null);
                    case "failed" ->
                        reply.json().path("try_again").asBoolean()
                                ? Outcome.UNKNOWN
                                : new Outcome.Declined(Decline.SOFT, "declined");
                    default -> Outcome.UNKNOWN;
                }));
    }

    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        return paymentOf(call.reference());
    }

    @Override
    public Uni<Outcome> capture(ChargeCall call) {
        throw new UnsupportedOperationException("PayTR makes no holds");
    }

    @Override
    public Uni<Outcome> release(ChargeCall call) {
        return capture(call);
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        Map<String, String> fields = Map.of(
                "merchant_oid",
                oid(call.chargeReference()),
                "return_amount",
                call.amount().amount().toPlainString(),
                "reference_no",
                oid(call.reference()));
        return post("/odeme/iade", fields, "merchant_oid", "return_amount")
                .map(reply -> reply.trouble().orElseGet(() -> switch (reply.json()
                        .path("status")
                        .asText()) {
                    case "success" -> new Outcome.Taken(oid(call.reference()));
                    case "error", "failed" ->
                        new Outcome.Declined(
                                Decline.SOFT,
                                "error_" + reply.json().path("err_no").asText());
                    default -> Outcome.UNKNOWN;
                }));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return status(call.chargeReference())
                .map(reply -> reply.trouble().orElseGet(() -> {
                    if (!reply.json().path("status").asText().equals("success")) {
                        return Outcome.UNKNOWN;
                    }
                    return reply.json()
                                    .path("returns")
                                    .findValuesAsText("reference_no")
                                    .contains(oid(call.reference()))
                            ? new Outcome.Taken(oid(call.reference()))
                            : Outcome.NOT_FOUND;
                }));
    }

    /** Here the amount is in kuruş. */
    @Override
    public Uni<CheckoutCall.Page> openCheckout(CheckoutCall call) {
        Buyer buyer = new Buyer(call.buyer());
        Map<String, String> fields =
                order(call.reference(), call.amount(), buyer, call.buyerAddress(), call.returnUrl());
        fields.putAll(Map.of(
                "payment_amount",
                call.amount().amount().movePointRight(2).toPlainString(),
                "no_installment",
                "1",
                "max_installment",
                "0",
                "user_basket",
                Base64.getEncoder()
                        .encodeToString(
                                basket(call.description(), call.amount()).getBytes(UTF_8)),
                "timeout_limit",
                Long.toString(PAGE_LIFETIME.toMinutes()),
                "lang",
                buyer.readsTurkish() ? "tr" : "en"));
        return post(
                        "/odeme/api/get-token",
                        fields,
                        "user_ip",
                        "merchant_oid",
                        "email",
                        "payment_amount",
                        "user_basket",
                        "no_installment",
                        "max_installment",
                        "currency",
                        "test_mode")
                .map(reply -> {
                    if (!reply.json().path("status").asText().equals("success")) {
                        throw Wire.refusal(
                                "PayTR", reply, reply.json().path("reason").asText());
                    }
                    return new CheckoutCall.Page(
                            oid(call.reference()),
                            base() + "/odeme/guvenli/"
                                    + reply.json().path("token").asText(),
                            PAGE_LIFETIME);
                });
    }

    @Override
    public Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId) {
        return paymentOf(call.reference());
    }

    /** The currency is not signed, so a success is only a prompt to ask. A failure can be heard of in no other way. */
    @Override
    public Uni<Callback.News> verify(Callback callback) {
        Map<String, String> fields = Forms.decode(callback.body());
        UnaryOperator<String> field = name -> fields.getOrDefault(name, "");
        Callback.requireSame(
                hash(field.apply("merchant_oid")
                        + wire.credential("merchant_salt")
                        + field.apply("status")
                        + field.apply("total_amount")),
                field.apply("hash"));
        Callback.News news = Callback.News.about(field.apply("merchant_oid"), null);
        String reason = field.apply("failed_reason_code").replaceAll("\\D", "");
        Outcome.Declined declined = new Outcome.Declined(
                Set.of("1", "2", "10").contains(reason) ? Decline.NEEDS_CUSTOMER : Decline.SOFT, "reason_" + reason);
        return Steps.of(
                field.apply("status").equals("failed")
                        ? new Callback.News(news.reference(), null, declined, null)
                        : news);
    }

    /** The amount comes with a point or a comma. */
    private Uni<Outcome> paymentOf(UUID reference) {
        return status(reference)
                .map(reply -> reply.trouble().orElseGet(() -> {
                    JsonNode body = reply.json();
                    if (!body.path("status").asText().equals("success")) {
                        return body.path("err_no").asText().equals(NO_SUCCESSFUL_PAYMENT)
                                ? Outcome.NOT_FOUND
                                : Outcome.UNKNOWN;
                    }
                    Currency currency =
                            Currency.getInstance(body.path("currency").asText().replaceFirst("^TL$", "TRY"));
                    return new Outcome.Taken(
                            oid(reference),
                            new Money(
                                    new BigDecimal(
                                            body.path("payment_amount").asText().replace(',', '.')),
                                    currency),
                            null);
                }));
    }

    private Uni<Wire.Reply> status(UUID reference) {
        return post("/odeme/durum-sorgu", Map.of("merchant_oid", oid(reference)), "merchant_oid");
    }

    private Map<String, String> order(UUID reference, Money amount, Buyer buyer, String ip, String returnUrl) {
        return new HashMap<>(Map.of(
                "merchant_oid",
                oid(reference),
                "user_ip",
                ip,
                "email",
                buyer.email(),
                "currency",
                amount.currency().getCurrencyCode().replace("TRY", "TL"),
                "test_mode",
                wire.testMode() ? "1" : "0",
                "user_name",
                cut(buyer.customer().name(), 60),
                "user_address",
                cut(buyer.address(), 400),
                "user_phone",
                cut(buyer.phone(), 20),
                "merchant_ok_url",
                returnUrl,
                "merchant_fail_url",
                returnUrl));
    }

    /** The token is a hash of the merchant's id, the named fields and the salt. */
    private Uni<Wire.Reply> post(String path, Map<String, String> given, String... signed) {
        Map<String, String> fields = new HashMap<>(given);
        fields.put("merchant_id", wire.credential("merchant_id"));
        fields.put(
                "paytr_token",
                hash(wire.credential("merchant_id")
                        + Arrays.stream(signed).map(fields::get).collect(joining())
                        + wire.credential("merchant_salt")));
        return wire.postForm(base() + path, Map.of(), fields);
    }

    private String hash(String text) {
        return Base64.getEncoder().encodeToString(Wire.hmac(wire.credential("merchant_key"), text));
    }

    private String base() {
        return wire.base(SITE, SITE);
    }

    private static String basket(String description, Money amount) {
        return Json.write(List.of(List.of(description, amount.amount().toPlainString(), 1)));
    }

    /** Letters and digits only. */
    private static String oid(UUID reference) {
        return reference.toString().replace("-", "");
    }

    private static String cut(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest);
    }
}
