package dev.abone.payment.adapter.paypal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class PayPalAnswers {
    private static final Map<String, Decline> DECLINES = Map.of(
            "INSTRUMENT_DECLINED",
            Decline.SOFT,
            "TRANSACTION_REFUSED",
            Decline.SOFT,
            "AGREEMENT_ALREADY_CANCELLED",
            Decline.HARD,
            "PAYER_ACCOUNT_LOCKED_OR_CLOSED",
            Decline.HARD,
            "CARD_CLOSED",
            Decline.HARD,
            "CARD_EXPIRED",
            Decline.HARD,
            "PAYER_ACTION_REQUIRED",
            Decline.NEEDS_CUSTOMER,
            "PAYER_CANNOT_PAY",
            Decline.NEEDS_CUSTOMER,
            "PAYER_ACCOUNT_RESTRICTED",
            Decline.NEEDS_CUSTOMER);

    private static final Set<String> REFUSED_REFUNDS = Set.of(
            "CAPTURE_FULLY_REFUNDED",
            "REFUND_AMOUNT_EXCEEDED",
            "REFUND_TIME_LIMIT_EXCEEDED",
            "REFUND_NOT_PERMITTED_DUE_TO_CHARGEBACK",
            "TRANSACTION_DISPUTED",
            "REFUND_NOT_ALLOWED");

    private static final Set<String> HOLD_IS_OVER =
            Set.of("AUTHORIZATION_EXPIRED", "AUTHORIZATION_VOIDED", "PREVIOUSLY_VOIDED");

    /** Another account's keys know none of the vault's ids, so a missing one is not held against the customer. */
    private static final Pattern OUR_FAULT = Pattern.compile(
            "PAYEE_.*|.*NOT_ENABLED.*|.*_NOT_FOUND|TRANSACTION_RECEIVING_LIMIT_EXCEEDED|REFUND_FAILED_INSUFFICIENT_FUNDS");

    private PayPalAnswers() {}

    /** An order can be completed while its capture is pending or declined, so the capture decides. */
    static Outcome order(ProviderHttp.Reply reply) {
        if (!reply.isOk()) {
            return error(reply);
        }
        JsonNode order = reply.json();
        JsonNode payments = order.at("/purchase_units/0/payments");
        JsonNode vault = order.at("/payment_source/paypal/attributes/vault");
        if (payments.at("/captures/0").isObject()) {
            return capture(payments.at("/captures/0"), savedCard(vault));
        }
        return switch (payments.at("/authorizations/0/status").asText()) {
            case "CREATED" ->
                hasExpired(payments.at("/authorizations/0"))
                        ? new Outcome.Released()
                        : new Outcome.Held(order.path("id").asText());
            case "PENDING" -> new Outcome.Pending(order.path("id").asText());
            case "VOIDED", "EXPIRED" -> new Outcome.Released();
            case "DENIED" -> new Outcome.Declined(Decline.SOFT, "denied");
            default ->
                order.at("/payment_source/paypal/attributes").isMissingNode()
                                && order.path("status").asText().equals("COMPLETED")
                        ? Outcome.UNKNOWN
                        : Outcome.NOT_FOUND;
        };
    }

    static Outcome capture(ProviderHttp.Reply reply) {
        return reply.isOk() ? capture(reply.json(), null) : error(reply);
    }

    static Outcome refund(ProviderHttp.Reply reply) {
        return reply.isOk() ? refund(reply.json()) : error(reply);
    }

    private static Outcome refund(JsonNode refund) {
        String id = refund.path("id").asText();
        return switch (refund.path("status").asText()) {
            case "COMPLETED" -> new Outcome.Taken(id);
            case "FAILED", "CANCELLED" -> new Outcome.Declined(Decline.SOFT, "refund_failed");
            default -> new Outcome.Pending(id);
        };
    }

    /** An error of a look-up is no decline of what was looked up. */
    static Outcome ofLookUp(ProviderHttp.Reply reply, Function<ProviderHttp.Reply, Outcome> read) {
        return reply.isOk() ? read.apply(reply) : reply.trouble("").orElse(Outcome.UNKNOWN);
    }

    /** Only a listed issue is believed. Any other may be how PayPal refuses the repeat of a request that succeeds. */
    static Outcome error(ProviderHttp.Reply reply) {
        String issue = issue(reply);
        String code = issue.isEmpty() ? "refused" : issue.toLowerCase(Locale.ROOT);
        String message = ProviderHttp.textOrNull(
                reply.json().at(reply.json().has("details") ? "/details/0/description" : "/message"));
        if (reply.status() == 403) {
            return new Outcome.NotDone(code, message);
        }
        return reply.trouble("/error_description").orElseGet(() -> {
            if (DECLINES.containsKey(issue) || REFUSED_REFUNDS.contains(issue)) {
                return new Outcome.Declined(DECLINES.getOrDefault(issue, Decline.SOFT), code, message);
            }
            if (HOLD_IS_OVER.contains(issue)) {
                return new Outcome.Released();
            }
            return (reply.status() == 400 || OUR_FAULT.matcher(issue).matches())
                    ? new Outcome.NotDone(code, message)
                    : Outcome.UNKNOWN;
        });
    }

    static String issue(ProviderHttp.Reply reply) {
        return requireNonNullElse(
                ProviderHttp.textOrNull(reply.json().at("/details/0/issue")),
                reply.json().path("name").asText());
    }

    /** An event about a card that is saved late names its order, if anything. */
    static Callback.News news(JsonNode event) {
        JsonNode resource = event.path("resource");
        return switch (event.path("event_type").asText()) {
            case "PAYMENT.CAPTURE.REVERSED" ->
                Callback.News.of(new Callback.ReversalNews(
                        resource.path("id").asText(),
                        upFrom(resource),
                        unsigned(resource.path("amount")),
                        madeAt(resource)));
            case "VAULT.PAYMENT-TOKEN.CREATED" ->
                Callback.News.about(null, ProviderHttp.textOrNull(resource.at("/metadata/order_id")), false);
            case "VAULT.PAYMENT-TOKEN.DELETED" ->
                Callback.News.of(new Callback.CardNews(resource.path("id").asText(), null));
            default ->
                Callback.News.about(
                        resource.path("custom_id")
                                .asText(resource.at("/purchase_units/0/custom_id")
                                        .asText()),
                        ProviderHttp.textOrNull(resource.path("id")),
                        event.path("event_type").asText().equals("PAYMENT.CAPTURE.COMPLETED"));
        };
    }

    /** The customer under whom PayPal is still saving the order's card. */
    static Optional<String> savingFor(JsonNode order) {
        JsonNode vault = order.at("/payment_source/paypal/attributes/vault");
        return Optional.ofNullable(vault.hasNonNull("id") ? null : ProviderHttp.textOrNull(vault.at("/customer/id")));
    }

    static Outcome.@Nullable SavedCard savedCard(JsonNode token) {
        return token.hasNonNull("id")
                ? new Outcome.SavedCard(token.path("id").asText(), "PayPal", null, null, null)
                : null;
    }

    static Callback.RefundNews refundNews(JsonNode refund, String captureId) {
        return new Callback.RefundNews(
                refund.path("id").asText(),
                captureId,
                Callback.News.idIn(refund.path("custom_id").asText()),
                unsigned(refund.path("amount")),
                requireNonNullElse(madeAt(refund), Instant.EPOCH),
                refund(refund));
    }

    private static @Nullable Instant madeAt(JsonNode refund) {
        return refund.hasNonNull("create_time")
                ? OffsetDateTime.parse(refund.path("create_time").asText()).toInstant()
                : null;
    }

    /** A refund names its capture, and a capture its order or authorization, only in a link. */
    static String upFrom(JsonNode resource) {
        return resource.path("links")
                .valueStream()
                .filter(link -> link.path("rel").asText().equals("up"))
                .map(link -> link.path("href").asText().replaceFirst(".*/", ""))
                .findFirst()
                .orElse("");
    }

    static Money unsigned(JsonNode amount) {
        return money(amount).signum() < 0 ? money(amount).negate() : money(amount);
    }

    private static Outcome capture(JsonNode capture, Outcome.@Nullable SavedCard card) {
        String id = capture.path("id").asText();
        JsonNode fee = capture.at("/seller_receivable_breakdown/paypal_fee");
        return switch (capture.path("status").asText()) {
            case "COMPLETED", "PARTIALLY_REFUNDED", "REFUNDED" ->
                new Outcome.Taken(id, money(capture.path("amount")), card, fee.isObject() ? money(fee) : null);
            case "DECLINED", "FAILED" -> new Outcome.Declined(Decline.SOFT, "declined");
            default -> new Outcome.Pending(id);
        };
    }

    /** An authorization has no status for having lapsed. */
    private static boolean hasExpired(JsonNode authorization) {
        return authorization.hasNonNull("expiration_time")
                && OffsetDateTime.parse(authorization.path("expiration_time").asText())
                        .toInstant()
                        .isBefore(BusinessClock.now());
    }

    static Money money(JsonNode amount) {
        return Money.of(
                amount.path("value").asText(), amount.path("currency_code").asText());
    }
}
