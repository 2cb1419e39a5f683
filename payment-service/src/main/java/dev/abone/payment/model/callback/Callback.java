package dev.abone.payment.model.callback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request from a provider. Header names are in lower case. */
public record Callback(Map<String, String> headers, String body) {

    /**
     * What a verified callback says. Most only name what to ask the provider about again, so that their order, and any
     * repeat, cannot matter.
     *
     * @param reference a payment's, a checkout's or a refund's id
     * @param success whether it announces that a charge has succeeded, which is a reason to ask also about one that has ended
     * @param failure for a provider whose look-up cannot tell of one
     */
    public record News(
            @Nullable UUID reference,
            @Nullable String providerId,
            boolean success,
            @Nullable Outcome failure,
            @Nullable DisputeNews dispute,
            @Nullable ReversalNews reversal,
            @Nullable RefundNews refund,
            @Nullable CardNews card) {
        public static final News NONE = about(null, null, false);

        public static News of(DisputeNews dispute) {
            return new News(null, null, false, null, dispute, null, null, null);
        }

        public static News of(ReversalNews reversal) {
            return new News(null, null, false, null, null, reversal, null, null);
        }

        public static News of(RefundNews refund) {
            return new News(null, null, false, null, null, null, refund, null);
        }

        public static News of(CardNews card) {
            return new News(null, null, false, null, null, null, null, card);
        }

        public News failed(Outcome how) {
            return new News(reference, providerId, false, how, null, null, null, null);
        }

        /** A reference that is not one of Abone's ids belongs to another system on the same account. */
        public static News about(@Nullable String reference, @Nullable String providerId, boolean success) {
            return new News(idIn(reference), providerId, success, null, null, null, null, null);
        }

        public static @Nullable UUID idIn(@Nullable String reference) {
            String hex = requireNonNullElse(reference, "").replace("-", "");
            return hex.matches("\\p{XDigit}{32}")
                    ? new UUID(HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32))
                    : null;
        }
    }

    /** A refund as the provider has it now, whoever made it. */
    public record RefundNews(
            String providerRefundId,
            String providerPaymentId,
            @Nullable UUID reference,
            Money amount,
            Instant madeAt,
            Outcome outcome) {}

    /**
     * A saved card as the provider has it now.
     *
     * @param cardId the last part of its token
     * @param details null once it has been deleted there
     */
    public record CardNews(String cardId, Outcome.@Nullable SavedCard details) {
        @Override
        public String toString() {
            return "CardNews[" + details + "]";
        }
    }

    /**
     * Money that the provider took back without naming a case.
     *
     * @param madeAt null where the provider does not say
     */
    public record ReversalNews(
            String providerReversalId,
            String providerPaymentId,
            Money amount,
            @Nullable Instant madeAt) {}

    /** @param cost what a lost one has taken from the business, without fees */
    public record DisputeNews(
            String providerDisputeId,
            String providerPaymentId,
            Money amount,
            String reason,
            @Nullable LocalDate deadline,
            Dispute.Status status,
            Money cost) {}

    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    public JsonNode json() {
        try {
            return Json.read(body, JsonNode.class);
        } catch (IllegalArgumentException e) {
            throw forged();
        }
    }

    /** In constant time. */
    public static void requireSame(String expected, String given) {
        if (!MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8))) {
            throw forged();
        }
    }

    public static Problem forged() {
        return Problem.unauthorized("invalid_signature", "The callback is not signed by the provider.");
    }
}
