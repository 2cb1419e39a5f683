package dev.abone.payment.adapter.paytr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.Buyer;
import dev.abone.payment.adapter.http.Forms;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CardTokens;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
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
            EnumSet.of(
                    Capabilities.Feature.CHECKOUT,
                    Capabilities.Feature.CHARGE,
                    Capabilities.Feature.REFUND,
                    Capabilities.Feature.INSTALMENTS),
            Set.of("TRY", "USD", "EUR"),
            ProviderHttp.TIMEOUTS);
    private static final String SITE = "https://www.paytr.com";
    private static final Duration PAGE_LIFETIME = Duration.ofMinutes(30);

    private final ProviderHttp wire;

    public PayTr(ProviderHttp wire) {
        this.wire = wire;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public ProviderReports reports() {
        return new PayTrReports(this::report, this::status);
    }

    @Override
    public void checkToken(String token) {
        ProviderHttp.requireTwoParts(token, "utoken|ctoken");
    }

    @Override
    public Uni<KeyTrial> tryKeys() {
        return paymentOf(UUID.randomUUID())
                .map(found -> (found instanceof Outcome.NotFound || found instanceof Outcome.Pending)
                        ? new KeyTrial.Accepted(
                                ProviderHttp.fingerprint(wire.credential("merchant_id")), wire.testMode())
                        : KeyTrial.of(found));
    }

    /** A card that is gone already is an error without a code, so the list tells. */
    @Override
    public Uni<Outcome> deleteCard(String token) {
        String owner = CardTokens.ownerOf(token);
        String card = CardTokens.cardOf(token);
        return signed("/odeme/capi/delete", Map.of("utoken", owner, "ctoken", card), card + owner)
                .chain(reply -> PayTrAnswers.isSuccess(reply)
                        ? Unis.<Outcome>of(new Outcome.Released())
                        : signed("/odeme/capi/list", Map.of("utoken", owner), owner)
                                .map(cards -> PayTrAnswers.listsWithout(cards, card)
                                        ? new Outcome.Released()
                                        : Outcome.UNKNOWN));
    }

    /** Here the amount is a decimal. */
    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        Map<String, String> fields =
                order(call.reference(), call.amount(), new Buyer(call.buyer()), call.buyerAddress(), SITE);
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
                call.cardOwner(),
                "ctoken",
                call.card(),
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
                .map(reply -> PayTrAnswers.charge(reply, oid(call.reference())))
                .chain(answer -> checked(call.reference(), answer));
    }

    /** After {@code wait_callback}, which gives the charge its id, only the callback or a success ends it. */
    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        return paymentOf(call.reference())
                .map(found -> (found instanceof Outcome.NotFound && call.providerId() != null)
                        ? new Outcome.Pending(null)
                        : found);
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
                .chain(reply -> PayTrAnswers.isMoreThanRemains(reply)
                        ? lookUpRefund(call)
                                .map(earlier -> earlier instanceof Outcome.NotFound
                                        ? PayTrAnswers.refund(reply, oid(call.reference()))
                                        : Outcome.ofLookUp(earlier))
                        : Unis.of(PayTrAnswers.refund(reply, oid(call.reference()))));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return status(call.chargeReference())
                .map(reply -> PayTrAnswers.refundAmong(reply, oid(call.reference()), call.amount()));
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
                call.mostInstalments() > 1 ? "0" : "1",
                "max_installment",
                call.mostInstalments() > 1 ? Integer.toString(call.mostInstalments()) : "0",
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
                        throw ProviderHttp.refusal(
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
        return paymentOf(call.reference()).map(found -> found instanceof Outcome.Pending ? Outcome.NOT_FOUND : found);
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
        Callback.News news = Callback.News.about(
                field.apply("merchant_oid"), null, field.apply("status").equals("success"));
        return Unis.of(
                field.apply("status").equals("failed")
                        ? news.failed(PayTrAnswers.failure(
                                field.apply("failed_reason_code"), field.apply("failed_reason_msg")))
                        : news);
    }

    /** A charge's answer has no fee, and reads the same for a bank's decline as for wrong keys. The status query has both. */
    private Uni<Outcome> checked(UUID reference, Outcome answer) {
        if (!(answer instanceof Outcome.Taken || answer instanceof Outcome.Declined)) {
            return Unis.of(answer);
        }
        return paymentOf(reference)
                .onFailure()
                .recoverWithItem(answer)
                .map(found -> (found instanceof Outcome.Taken
                                || (answer instanceof Outcome.Declined
                                        && KeyTrial.of(found) instanceof KeyTrial.Refused))
                        ? found
                        : answer);
    }

    private Uni<Outcome> paymentOf(UUID reference) {
        return status(reference).map(reply -> PayTrAnswers.payment(reply, oid(reference)));
    }

    private Uni<ProviderHttp.Reply> status(UUID reference) {
        return post("/odeme/durum-sorgu", Map.of("merchant_oid", oid(reference)), "merchant_oid");
    }

    private Uni<ProviderHttp.Reply> report(String path, Map<String, String> days) {
        return post(path, days, "start_date", "end_date");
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

    /** Most requests sign the merchant's id and then the named fields. */
    private Uni<ProviderHttp.Reply> post(String path, Map<String, String> given, String... signed) {
        return signed(
                path,
                given,
                wire.credential("merchant_id")
                        + Arrays.stream(signed).map(given::get).collect(joining()));
    }

    private Uni<ProviderHttp.Reply> signed(String path, Map<String, String> given, String values) {
        Map<String, String> fields = new HashMap<>(given);
        fields.put("merchant_id", wire.credential("merchant_id"));
        fields.put("paytr_token", hash(values + wire.credential("merchant_salt")));
        return wire.postForm(base() + path, Map.of(), fields);
    }

    private String hash(String text) {
        return Base64.getEncoder().encodeToString(ProviderHttp.hmac(wire.credential("merchant_key"), text));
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
