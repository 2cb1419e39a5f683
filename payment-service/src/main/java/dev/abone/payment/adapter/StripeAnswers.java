package dev.abone.payment.adapter;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.dispute.Dispute;
import dev.abone.payment.provider.Callback;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class StripeAnswers {
    static final Outcome UNSUPPORTED_AMOUNT = new Outcome.Declined(Decline.NEEDS_CUSTOMER, "amount_not_supported");

    private static final Set<String> HARD = Set.of(
            "incorrect_number",
            "lost_card",
            "pickup_card",
            "stolen_card",
            "revocation_of_authorization",
            "revocation_of_all_authorizations",
            "highest_risk_level",
            "transaction_not_allowed",
            "expired_card",
            "resource_missing");
    private static final String AUTHENTICATION = "authentication_required";

    private StripeAnswers() {}

    static Outcome intent(Wire.Reply reply) {
        return reply.isOk() ? intent(reply.json()) : error(reply);
    }

    /** An intent has no failed status: it goes back to needing a payment method. */
    static Outcome intent(JsonNode intent) {
        String id = intent.path("id").asText();
        return switch (intent.path("status").asText()) {
            case "succeeded" ->
                new Outcome.Taken(
                        id,
                        StripeAmounts.fromUnits(intent.path("amount_received"), intent.path("currency")),
                        intent.hasNonNull("setup_future_usage") ? savedCard(intent) : null);
            case "requires_capture" -> new Outcome.Held(id);
            case "processing" -> new Outcome.Pending(id);
            case "requires_action" -> new Outcome.Declined(Decline.NEEDS_CUSTOMER, AUTHENTICATION);
            case "requires_payment_method" -> decline(intent.path("last_payment_error"));
            case "requires_confirmation" -> Outcome.NOT_FOUND;
            case "canceled" -> new Outcome.Released();
            default -> Outcome.UNKNOWN;
        };
    }

    static Optional<Outcome.SavedCard> setUp(JsonNode setupIntent) {
        return Optional.ofNullable(
                setupIntent.path("status").asText().equals("succeeded") ? savedCard(setupIntent) : null);
    }

    static Outcome refund(JsonNode refund) {
        String id = refund.path("id").asText();
        return switch (refund.path("status").asText()) {
            case "succeeded" -> new Outcome.Taken(id);
            case "failed", "canceled" ->
                new Outcome.Declined(Decline.SOFT, refund.path("failure_reason").asText("refund_failed"));
            default -> new Outcome.Pending(id);
        };
    }

    /** 409, and a key that was used otherwise, are a twin request at work. */
    static Outcome error(Wire.Reply reply) {
        JsonNode error = reply.json().path("error");
        if (error.path("code").asText().equals("rate_limit")) {
            return Outcome.THROTTLED;
        }
        return reply.trouble()
                .orElseGet(() ->
                        (reply.status() == 409 || error.path("type").asText().equals("idempotency_error"))
                                ? Outcome.UNKNOWN
                                : decline(error));
    }

    /** An error of a look-up is no decline of what was looked up. */
    static Outcome ofLookUp(Wire.Reply reply) {
        return error(reply) instanceof Outcome.NotDone notDone ? notDone : Outcome.UNKNOWN;
    }

    static Callback.DisputeNews dispute(JsonNode dispute) {
        Dispute.Status status = switch (dispute.path("status").asText()) {
            case "won" -> Dispute.Status.WON;
            case "lost" -> Dispute.Status.LOST;
            case "prevented", "warning_closed" -> Dispute.Status.WITHDRAWN;
            default -> Dispute.Status.OPEN;
        };
        long dueBy = dispute.at("/evidence_details/due_by").asLong();
        return new Callback.DisputeNews(
                dispute.path("id").asText(),
                dispute.path("payment_intent").asText(),
                StripeAmounts.fromUnits(dispute.path("amount"), dispute.path("currency")),
                dispute.path("reason").asText(),
                dueBy == 0 ? null : LocalDate.ofInstant(Instant.ofEpochSecond(dueBy), ZoneOffset.UTC),
                status);
    }

    private static Outcome decline(JsonNode error) {
        String code = requireNonNullElse(
                Wire.textOrNull(error.path("decline_code")),
                requireNonNullElse(Wire.textOrNull(error.path("code")), "declined"));
        String advice = error.path("advice_code").asText();
        if (code.equals(AUTHENTICATION) || (advice.equals("confirm_card_data") && !HARD.contains(code))) {
            return new Outcome.Declined(Decline.NEEDS_CUSTOMER, code);
        }
        return new Outcome.Declined(
                (HARD.contains(code) || advice.equals("do_not_try_again")) ? Decline.HARD : Decline.SOFT, code);
    }

    private static Outcome.@Nullable SavedCard savedCard(JsonNode intent) {
        JsonNode card = intent.at("/payment_method/card");
        if (!card.isObject() || !intent.hasNonNull("customer")) {
            return null;
        }
        return new Outcome.SavedCard(
                intent.path("customer").asText() + "|"
                        + intent.at("/payment_method/id").asText(),
                card.path("brand").asText(),
                card.path("last4").asText(),
                card.path("exp_month").asInt(),
                card.path("exp_year").asInt());
    }
}
