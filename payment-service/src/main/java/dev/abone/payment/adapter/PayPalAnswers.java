package dev.abone.payment.adapter;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.common.money.Money;
import dev.abone.payment.dispute.Dispute;
import dev.abone.payment.provider.Callback;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

final class PayPalAnswers {
    private static final Set<String> HARD = Set.of(
            "AGREEMENT_ALREADY_CANCELLED",
            "BILLING_AGREEMENT_NOT_FOUND",
            "TOKEN_ID_NOT_FOUND",
            "PAYER_ACCOUNT_LOCKED_OR_CLOSED",
            "CARD_CLOSED",
            "CARD_EXPIRED");
    private static final Set<String> NEEDS_CUSTOMER =
            Set.of("PAYER_ACTION_REQUIRED", "PAYER_CANNOT_PAY", "PAYER_ACCOUNT_RESTRICTED");

    /** These suggest that it has been done already. */
    private static final Set<String> UNCLEAR = Set.of(
            "ORDER_ALREADY_CAPTURED",
            "DUPLICATE_INVOICE_ID",
            "PREVIOUS_REQUEST_IN_PROGRESS",
            "AUTHORIZATION_ALREADY_CAPTURED");

    private PayPalAnswers() {}

    /** An order can be completed while its capture is pending or declined, so the capture decides. */
    static Outcome order(Wire.Reply reply) {
        if (!reply.isOk()) {
            return error(reply);
        }
        JsonNode order = reply.json();
        JsonNode payments = order.at("/purchase_units/0/payments");
        JsonNode vault = order.at("/payment_source/paypal/attributes/vault");
        if (payments.at("/captures/0").isObject()) {
            return capture(
                    payments.at("/captures/0"),
                    vault.path("status").asText().equals("VAULTED")
                            ? new Outcome.SavedCard(vault.path("id").asText(), "PayPal", null, null, null)
                            : null);
        }
        return switch (payments.at("/authorizations/0/status").asText()) {
            case "CREATED" -> new Outcome.Held(order.path("id").asText());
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

    static Outcome capture(Wire.Reply reply) {
        return reply.isOk() ? capture(reply.json(), null) : error(reply);
    }

    static Outcome refund(Wire.Reply reply) {
        if (!reply.isOk()) {
            return error(reply);
        }
        String id = reply.json().path("id").asText();
        return switch (reply.json().path("status").asText()) {
            case "COMPLETED" -> new Outcome.Taken(id);
            case "FAILED", "CANCELLED" -> new Outcome.Declined(Decline.SOFT, "refund_failed");
            default -> new Outcome.Pending(id);
        };
    }

    /** An error of a look-up is no decline of what was looked up. */
    static Outcome ofLookUp(Wire.Reply reply, Function<Wire.Reply, Outcome> read) {
        return reply.isOk() ? read.apply(reply) : reply.trouble().orElse(Outcome.UNKNOWN);
    }

    static Outcome error(Wire.Reply reply) {
        String issue = issue(reply);
        Decline kind = HARD.contains(issue)
                ? Decline.HARD
                : NEEDS_CUSTOMER.contains(issue) ? Decline.NEEDS_CUSTOMER : Decline.SOFT;
        return reply.trouble()
                .orElse(
                        (reply.status() == 409 || UNCLEAR.contains(issue))
                                ? Outcome.UNKNOWN
                                : new Outcome.Declined(kind, issue.toLowerCase(Locale.ROOT)));
    }

    static String issue(Wire.Reply reply) {
        return requireNonNullElse(
                Wire.textOrNull(reply.json().at("/details/0/issue")),
                reply.json().path("name").asText());
    }

    static Callback.News news(JsonNode event) {
        JsonNode resource = event.path("resource");
        if (!event.path("event_type").asText().startsWith("CUSTOMER.DISPUTE.")) {
            return Callback.News.about(
                    resource.path("custom_id")
                            .asText(resource.at("/purchase_units/0/custom_id").asText()),
                    Wire.textOrNull(resource.path("id")));
        }
        Dispute.Status status =
                switch (resource.at("/dispute_outcome/outcome_code").asText()) {
                    case "RESOLVED_SELLER_FAVOUR", "RESOLVED_WITH_PAYOUT", "DENIED" -> Dispute.Status.WON;
                    case "RESOLVED_BUYER_FAVOUR", "ACCEPTED" -> Dispute.Status.LOST;
                    case "CANCELED_BY_BUYER" -> Dispute.Status.WITHDRAWN;
                    default -> Dispute.Status.OPEN;
                };
        String due = resource.path("seller_response_due_date").asText();
        return new Callback.News(
                null,
                null,
                null,
                new Callback.DisputeNews(
                        resource.path("dispute_id").asText(),
                        resource.at("/disputed_transactions/0/seller_transaction_id")
                                .asText(),
                        money(resource.path("dispute_amount")),
                        resource.path("reason").asText(),
                        due.length() < 10 ? null : LocalDate.parse(due.substring(0, 10)),
                        status));
    }

    private static Outcome capture(JsonNode capture, Outcome.@Nullable SavedCard card) {
        String id = capture.path("id").asText();
        return switch (capture.path("status").asText()) {
            case "COMPLETED", "PARTIALLY_REFUNDED", "REFUNDED" ->
                new Outcome.Taken(id, money(capture.path("amount")), card);
            case "DECLINED", "FAILED" -> new Outcome.Declined(Decline.SOFT, "declined");
            default -> new Outcome.Pending(id);
        };
    }

    private static Money money(JsonNode amount) {
        return Money.of(
                amount.path("value").asText(), amount.path("currency_code").asText());
    }
}
