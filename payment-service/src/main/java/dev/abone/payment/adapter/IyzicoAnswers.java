package dev.abone.payment.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.common.money.Money;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Currency;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads iyzico's answers. The body decides, whatever the HTTP status; and one that is not signed decides nothing. */
final class IyzicoAnswers {
    // iyzico does not say which declines are final. The classes are Abone's own.
    private static final Set<String> HARD = Set.of(
            "LOST_CARD",
            "STOLEN_CARD",
            "EXPIRED_CARD",
            "FRAUD_SUSPECT",
            "NOT_PERMITTED_TO_CARDHOLDER",
            "BLOCKED_CARD",
            "INVALID_CARD_NUMBER",
            "RESTRICTED_CARD",
            "3005",
            "3006");
    private static final Set<String> NEEDS_CUSTOMER = Set.of(
            "RESTRICTED_BY_LAW",
            "INVALID_CVC2",
            "CARD_NOT_PERMITTED",
            "REFER_TO_CARD_ISSUER",
            "DEBIT_CARDS_REQUIRES_3DS",
            "NOT_PERMITTED_TO_FOREIGN_CARD",
            "5010",
            "5184",
            "5008");
    private static final Set<String> UNCLEAR =
            Set.of("COMMUNICATION_OR_SYSTEM_ERROR", "REQUEST_TIMEOUT", "APPROVED_COMPLETED", "UNKNOWN", "1", "");
    private static final Set<String> SET_UP =
            Set.of("NOT_PERMITTED_TO_TERMINAL", "INVALID_MERCHANT_OR_SP", "1000", "1001", "1004", "3007", "9000");
    private static final String RATE_LIMIT = "50000";
    private static final String NO_SUCH_PAYMENT = "5087";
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

    static Optional<Outcome> failure(Wire.Reply reply) {
        JsonNode body = reply.json();
        if (body.path("status").asText().equals("success")) {
            return Optional.empty();
        }
        return body.path("errorCode").asText().equals(RATE_LIMIT)
                ? Optional.of(Outcome.THROTTLED)
                : reply.trouble().or(() -> Optional.of(classified(body)));
    }

    Outcome payment(Wire.Reply reply) {
        return failure(reply)
                .orElseGet(() -> isSigned(reply.json(), PAYMENT_FIELDS) ? paid(reply.json()) : Outcome.UNKNOWN);
    }

    /** An error of the look-up itself is no decline of the payment. */
    Outcome lookUp(Wire.Reply reply) {
        JsonNode body = reply.json();
        if (body.path("errorCode").asText().equals(NO_SUCH_PAYMENT)) {
            return Outcome.NOT_FOUND;
        }
        if (body.path("paymentStatus").asText().equals("FAILURE")) {
            return declined(body);
        }
        if (failure(reply).isPresent()) {
            return failure(reply)
                    .filter(found -> found instanceof Outcome.NotDone
                            || (found instanceof Outcome.Declined && body.hasNonNull("errorGroup")))
                    .orElse(Outcome.UNKNOWN);
        }
        return body.path("paymentStatus").asText().equals("SUCCESS")
                ? payment(reply)
                : new Outcome.Pending(Wire.textOrNull(body.path("paymentId")));
    }

    /** An error with no bank's group behind it is iyzico saying that the form has not been paid. */
    Outcome form(Wire.Reply reply, UUID reference) {
        JsonNode body = reply.json();
        if (body.path("paymentStatus").asText().equals("FAILURE") || body.hasNonNull("errorGroup")) {
            return declined(body);
        }
        if (failure(reply).isPresent() || !body.path("paymentStatus").asText().equals("SUCCESS")) {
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
                HexFormat.of().formatHex(Wire.hmac(secret, values)).getBytes(UTF_8),
                body.path("signature").asText().getBytes(UTF_8));
    }

    static Outcome.@Nullable SavedCard savedCard(JsonNode userKey, JsonNode card) {
        return Wire.textOrNull(card.path("cardToken")) == null
                ? null
                : new Outcome.SavedCard(
                        userKey.asText() + "|" + card.path("cardToken").asText(),
                        Wire.textOrNull(card.path("cardAssociation")),
                        Wire.textOrNull(card.path("lastFourDigits")),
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

        return new Outcome.Taken(
                id,
                new Money(
                        decimal(body.path("paidPrice")),
                        Currency.getInstance(body.path("currency").asText())),
                savedCard(body.path("cardUserKey"), body));
    }

    private static Outcome declined(JsonNode body) {
        return classified(body) instanceof Outcome.Declined declined
                ? declined
                : new Outcome.Declined(Decline.SOFT, "declined");
    }

    private static Outcome classified(JsonNode body) {
        String key = requireNonNullElse(
                Wire.textOrNull(body.path("errorGroup")), body.path("errorCode").asText(""));
        String code = key.toLowerCase(Locale.ROOT);
        if (UNCLEAR.contains(key)) {
            return Outcome.UNKNOWN;
        }
        if (SET_UP.contains(key)) {
            return new Outcome.NotDone(code);
        }
        return new Outcome.Declined(
                HARD.contains(key)
                        ? Decline.HARD
                        : NEEDS_CUSTOMER.contains(key) ? Decline.NEEDS_CUSTOMER : Decline.SOFT,
                code);
    }

    private static BigDecimal decimal(JsonNode number) {
        return new BigDecimal(number.asText("0").isEmpty() ? "0" : number.asText("0"));
    }
}
