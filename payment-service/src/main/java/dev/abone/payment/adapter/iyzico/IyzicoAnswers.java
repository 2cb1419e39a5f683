package dev.abone.payment.adapter.iyzico;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Currency;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads iyzico's answers. The body decides, whatever the HTTP status; and one that is not signed decides nothing. */
final class IyzicoAnswers {

    private static final String RATE_LIMIT = "50000";
    private static final String NO_SUCH_PAYMENT = "5087";
    private static final String NOT_PAID_ON_THE_FORM = "5122";
    private static final String[] PAYMENT_FIELDS = {
        "paymentId", "currency", "basketId", "conversationId", "paidPrice", "price"
    };
    private static final String[] FORM_FIELDS = {
        "paymentStatus", "paymentId", "currency", "basketId", "conversationId", "paidPrice", "price", "token"
    };

    private final String secret;

    IyzicoAnswers(String secret) {
        this.secret = secret;
    }

    static Optional<Outcome> failure(ProviderHttp.Reply reply) {
        JsonNode body = reply.json();
        if (body.path("status").asText().equals("success")) {
            return Optional.empty();
        }
        return body.path("errorCode").asText().equals(RATE_LIMIT)
                ? Optional.of(Outcome.THROTTLED)
                : reply.trouble("/errorMessage").or(() -> Optional.of(IyzicoErrors.of(body)));
    }

    /** One that iyzico calls retryable is looked up first. One that it refuses for the payment's sake has failed. */
    static Optional<Outcome> refundFailure(ProviderHttp.Reply reply) {
        JsonNode body = reply.json();
        return failure(reply).map(failure -> {
            if (failure instanceof Outcome.NotDone why
                    && (!why.isOurFault()
                            || IyzicoErrors.isOfOurAccount(body)
                            || reply.trouble("").isPresent())) {
                return why;
            }
            if (body.path("retryable").asBoolean()) {
                return Outcome.UNKNOWN;
            }
            return failure instanceof Outcome.NotDone why
                    ? new Outcome.Declined(Decline.SOFT, why.code(), why.message())
                    : failure;
        });
    }

    Outcome payment(ProviderHttp.Reply reply) {
        return failure(reply)
                .orElseGet(() -> isSigned(reply.json(), PAYMENT_FIELDS) ? paid(reply.json()) : Outcome.UNKNOWN);
    }

    /** An error of the look-up itself is no decline of the payment. */
    Outcome lookUp(ProviderHttp.Reply reply) {
        JsonNode body = reply.json();
        if (body.path("errorCode").asText().equals(NO_SUCH_PAYMENT)) {
            return Outcome.NOT_FOUND;
        }
        if (hasFailed(body)) {
            return ended(body);
        }
        if (failure(reply).isPresent()) {
            return failure(reply)
                    .filter(found -> found instanceof Outcome.NotDone)
                    .orElse(Outcome.UNKNOWN);
        }

        return body.path("paymentStatus").asText().equals("SUCCESS")
                ? payment(reply)
                : new Outcome.Pending(ProviderHttp.textOrNull(body.path("paymentId")));
    }

    /** Any status but success and failure is a payment under way, such as 3-D Secure or a bank transfer. */
    Outcome form(ProviderHttp.Reply reply, UUID reference) {
        JsonNode body = reply.json();
        String status = body.path("paymentStatus").asText("");
        if (hasFailed(body)) {
            return ended(body);
        }
        if (!status.isEmpty() && !status.equals("SUCCESS")) {
            return new Outcome.Pending(
                    body.path("paymentId").asText(body.path("token").asText()));
        }
        if (body.path("errorCode").asText().equals(NOT_PAID_ON_THE_FORM)) {
            return Outcome.NOT_FOUND;
        }
        if (failure(reply).isPresent() || status.isEmpty()) {
            return failure(reply)
                    .filter(found -> !(found instanceof Outcome.Declined))
                    .orElse(Outcome.NOT_FOUND);
        }

        return (isSigned(body, FORM_FIELDS) && body.path("basketId").asText().equals(reference.toString()))
                ? paid(body)
                : Outcome.UNKNOWN;
    }

    /** Amounts are signed without trailing zeros. */
    boolean isSigned(JsonNode body, String... fields) {
        String values = Arrays.stream(fields)
                .map(field -> field.endsWith("rice")
                        ? decimal(body.path(field)).stripTrailingZeros().toPlainString()
                        : body.path(field).asText(""))
                .collect(joining(":"));
        return MessageDigest.isEqual(
                HexFormat.of().formatHex(ProviderHttp.hmac(secret, values)).getBytes(UTF_8),
                body.path("signature").asText().getBytes(UTF_8));
    }

    static Outcome.@Nullable SavedCard savedCard(JsonNode userKey, JsonNode card) {
        return ProviderHttp.textOrNull(card.path("cardToken")) == null
                ? null
                : new Outcome.SavedCard(
                        userKey.asText() + "|" + card.path("cardToken").asText(),
                        ProviderHttp.textOrNull(card.path("cardAssociation")),
                        ProviderHttp.textOrNull(card.path("lastFourDigits")),
                        null,
                        null);
    }

    private static Outcome paid(JsonNode body) {
        String id = body.path("paymentId").asText();
        int fraudStatus = body.path("fraudStatus").asInt(1);
        if (fraudStatus <= 0) {
            return fraudStatus == 0 ? new Outcome.Pending(id) : new Outcome.Declined(Decline.HARD, "fraud_rejected");
        }
        if (body.path("phase").asText().equals("PRE_AUTH")) {
            return new Outcome.Held(id);
        }

        // With instalments the card pays more than the price, and with a hold that is captured in part, less.
        Currency currency = Currency.getInstance(body.path("currency").asText());
        BigDecimal paid = decimal(body.path("paidPrice"));
        BigDecimal amount = paid.min(decimal(body.path("price")));
        BigDecimal commission =
                decimal(body.path("iyziCommissionRateAmount")).add(decimal(body.path("iyziCommissionFee")));
        return new Outcome.Taken(
                id,
                new Money(amount, currency),
                savedCard(body.path("cardUserKey"), body),
                body.hasNonNull("iyziCommissionRateAmount")
                        ? ProviderHttp.rounded(commission.subtract(paid.subtract(amount)), currency)
                        : null);
    }

    private static boolean hasFailed(JsonNode body) {
        return body.path("paymentStatus").asText().equals("FAILURE")
                || (IyzicoErrors.of(body) instanceof Outcome.Declined && IyzicoErrors.isFromABank(body));
    }

    /** A payment that has failed for good, though perhaps through no fault of its card. */
    private static Outcome ended(JsonNode body) {
        Outcome error = IyzicoErrors.of(body);
        if (error instanceof Outcome.Unknown) {
            return new Outcome.Declined(Decline.SOFT, "declined", ProviderHttp.textOrNull(body.path("errorMessage")));
        }
        return error instanceof Outcome.Declined ? error : new Outcome.Released();
    }

    static BigDecimal decimal(JsonNode number) {
        return new BigDecimal(number.asText("0").isEmpty() ? "0" : number.asText("0"));
    }
}
