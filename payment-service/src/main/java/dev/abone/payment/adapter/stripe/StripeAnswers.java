package dev.abone.payment.adapter.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.values.money.Money;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class StripeAnswers {
    static final String REFERENCE = "abone_reference";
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
            "expired_card");

    /** A good key of another account or mode finds none of the saved cards, so even a missing one is not held against the customer. */
    private static final Set<String> OF_OUR_ACCOUNT = Set.of(
            "resource_missing",
            "testmode_charges_only",
            "account_invalid",
            "livemode_mismatch",
            "payment_method_unactivated",
            "balance_insufficient");

    private static final Set<String> OF_OUR_REQUEST = Set.of("amount_too_small", "amount_too_large");
    private static final Set<String> NO_UNATTENDED_RETRY = Set.of("confirm_card_data", "do_not_try_again");
    private static final String MESSAGE = "/error/message";
    private static final String AUTHENTICATION = "authentication_required";

    private StripeAnswers() {}

    static Outcome intent(ProviderHttp.Reply reply) {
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
                        intent.hasNonNull("setup_future_usage") ? savedCard(intent) : null,
                        fee(intent));
            case "requires_capture" -> new Outcome.Held(id);
            case "processing" -> new Outcome.Pending(id);
            case "requires_action" -> new Outcome.Declined(Decline.NEEDS_CUSTOMER, AUTHENTICATION);
            case "requires_payment_method" ->
                isTheCards(intent.path("last_payment_error"))
                        ? decline(intent.path("last_payment_error"))
                        : new Outcome.Released();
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

    /** A hold that lapses shows as a refund too, though nothing was taken. */
    static Optional<Callback.RefundNews> refundNews(JsonNode refund) {
        if (refund.path("reason").asText().equals("expired_uncaptured_charge")) {
            return Optional.empty();
        }
        return Optional.of(new Callback.RefundNews(
                refund.path("id").asText(),
                refund.path("payment_intent").asText(),
                referenceOf(refund),
                StripeAmounts.fromUnits(refund.path("amount"), refund.path("currency")),
                Instant.ofEpochSecond(refund.path("created").asLong()),
                refund(refund)));
    }

    static @Nullable UUID referenceOf(JsonNode object) {
        return Callback.News.idIn(object.path("metadata").path(REFERENCE).asText());
    }

    /** Only a 402 is a decline. 409, and a key that was used otherwise, are a twin request at work. */
    static Outcome error(ProviderHttp.Reply reply) {
        JsonNode error = reply.json().path("error");
        if (error.path("code").asText().equals("rate_limit")) {
            return Outcome.THROTTLED;
        }
        if (reply.status() == 409 || error.path("type").asText().equals("idempotency_error")) {
            return Outcome.UNKNOWN;
        }
        return reply.trouble(MESSAGE)
                .orElseGet(() -> (reply.status() == 402 && isTheCards(error))
                        ? decline(error)
                        : new Outcome.NotDone(codeOf(error), ProviderHttp.textOrNull(error.path("message"))));
    }

    static boolean isRefusedRequest(ProviderHttp.Reply reply) {
        return (reply.status() == 400 || reply.status() == 404)
                && error(reply) instanceof Outcome.NotDone why
                && why.isOurFault();
    }

    /** A refund waits while the account is at fault, and fails where Stripe will never make it. */
    static Outcome refundError(ProviderHttp.Reply reply) {
        Outcome error = error(reply);
        return (isRefusedRequest(reply) && error instanceof Outcome.NotDone why && !OF_OUR_ACCOUNT.contains(why.code()))
                ? new Outcome.Declined(Decline.SOFT, why.code(), why.message())
                : error;
    }

    /** An error of a look-up is no decline of what was looked up. */
    static Outcome ofLookUp(ProviderHttp.Reply reply) {
        return error(reply) instanceof Outcome.NotDone notDone ? notDone : Outcome.UNKNOWN;
    }

    /** One that was prevented has cost something only if Stripe repaid the customer for it. A refund that it made is told of by itself. */
    static Callback.DisputeNews dispute(JsonNode dispute) {
        Money amount = StripeAmounts.fromUnits(dispute.path("amount"), dispute.path("currency"));
        Optional<Money> moved = takenBy(dispute, amount);
        Dispute.Status status = switch (dispute.path("status").asText()) {
            case "won" -> Dispute.Status.WON;
            case "lost" -> Dispute.Status.LOST;
            case "prevented" ->
                moved.filter(Money::isPositive).isPresent() ? Dispute.Status.LOST : Dispute.Status.WITHDRAWN;
            case "warning_closed" -> Dispute.Status.WITHDRAWN;
            default -> Dispute.Status.OPEN;
        };
        long dueBy = dispute.at("/evidence_details/due_by").asLong();
        return new Callback.DisputeNews(
                dispute.path("id").asText(),
                dispute.path("payment_intent").asText(),
                amount,
                dispute.path("reason").asText(),
                dueBy == 0 ? null : LocalDate.ofInstant(Instant.ofEpochSecond(dueBy), ZoneOffset.UTC),
                status,
                moved.orElse(amount));
    }

    /** What its movements net to. They are in the currency of the balance, so it is taken as a share of what is disputed. */
    private static Optional<Money> takenBy(JsonNode dispute, Money amount) {
        List<Long> movements = dispute.path("balance_transactions")
                .valueStream()
                .map(movement -> movement.path("amount").asLong())
                .toList();
        long taken = -movements.stream()
                .filter(units -> units < 0)
                .mapToLong(units -> units)
                .sum();
        long net = -movements.stream().mapToLong(units -> units).sum();
        return taken == 0 ? Optional.empty() : Optional.of(amount.fraction(Math.max(0, net), taken));
    }

    static Callback.CardNews card(JsonNode method) {
        return new Callback.CardNews(method.path("id").asText(), savedCard(method.path("customer"), method));
    }

    private static boolean isTheCards(JsonNode error) {
        String code = error.path("code").asText();
        return error.path("type").asText().equals("card_error")
                && !OF_OUR_ACCOUNT.contains(code)
                && !OF_OUR_REQUEST.contains(code);
    }

    /** The decline code decides about the card. Stripe's advice speaks only of this payment. */
    private static Outcome decline(JsonNode error) {
        String code = codeOf(error);
        boolean needsCustomer = code.equals(AUTHENTICATION)
                || NO_UNATTENDED_RETRY.contains(error.path("advice_code").asText());
        return new Outcome.Declined(
                HARD.contains(code) ? Decline.HARD : needsCustomer ? Decline.NEEDS_CUSTOMER : Decline.SOFT,
                code,
                ProviderHttp.textOrNull(error.path("message")));
    }

    private static String codeOf(JsonNode error) {
        return Stream.of("decline_code", "code", "type")
                .map(field -> error.path(field).asText(""))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse("refused");
    }

    /** Stripe gives it in the currency of the balance, so it is taken as a share of the payment. */
    private static @Nullable Money fee(JsonNode intent) {
        JsonNode movement = intent.at("/latest_charge/balance_transaction");
        if (movement.path("amount").asLong() <= 0) {
            return null;
        }
        Money paid = StripeAmounts.fromUnits(intent.path("amount_received"), intent.path("currency"));
        return ProviderHttp.rounded(
                paid.amount()
                        .multiply(movement.path("fee").decimalValue())
                        .divide(movement.path("amount").decimalValue(), MathContext.DECIMAL64),
                paid.currency());
    }

    private static Outcome.@Nullable SavedCard savedCard(JsonNode intent) {
        return savedCard(intent.path("customer"), intent.path("payment_method"));
    }

    private static Outcome.@Nullable SavedCard savedCard(JsonNode customer, JsonNode method) {
        JsonNode card = method.path("card");
        if (!card.isObject() || ProviderHttp.textOrNull(customer) == null) {
            return null;
        }
        return new Outcome.SavedCard(
                customer.asText() + "|" + method.path("id").asText(),
                card.path("brand").asText(),
                card.path("last4").asText(),
                card.path("exp_month").asInt(),
                card.path("exp_year").asInt());
    }
}
