package dev.abone.payment.model.provider;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import org.jspecify.annotations.Nullable;

/** What a provider says of a charge, a hold, a checkout or a refund. */
public sealed interface Outcome {
    Outcome UNKNOWN = new Unknown(null);
    Outcome NOT_FOUND = new NotFound();
    Outcome THROTTLED = new NotDone("throttled", null);

    /**
     * @param amount as the provider reports it, where it does, without a surcharge for instalments
     * @param fee what the provider keeps of that amount, where it says
     * @param cardFollows the provider is still saving the card
     */
    record Taken(
            @Nullable String providerId,
            @Nullable Money amount,
            @Nullable SavedCard card,
            @Nullable Money fee,
            boolean cardFollows)
            implements Outcome {
        public Taken(
                @Nullable String providerId, @Nullable Money amount, @Nullable SavedCard card, @Nullable Money fee) {
            this(providerId, amount, card, fee, false);
        }

        /** @param saved null while the provider does not have it yet */
        public Taken savingLate(@Nullable SavedCard saved) {
            return new Taken(providerId, amount, saved, fee, saved == null);
        }

        public Taken(@Nullable String providerId) {
            this(providerId, null, null, null);
        }
    }

    record Held(String providerId) implements Outcome {}

    /** It has ended with no money moved and no decline: a hold was let go or has lapsed, or the charge was called off. */
    record Released() implements Outcome {}

    /** The provider has it and has not decided, as in a fraud review. It is not paid yet. */
    record Pending(@Nullable String providerId) implements Outcome {}

    /** @param message the provider's own words */
    record Declined(Decline kind, String code, @Nullable String message) implements Outcome {
        public Declined {
            message = plain(message);
        }

        public Declined(Decline kind, String code) {
            this(kind, code, null);
        }
    }

    /**
     * The provider turned the request away without acting on it. That is no decline: it had too many requests, or the fault lies with
     * the business's keys, its account or the request.
     */
    record NotDone(String code, @Nullable String message) implements Outcome {
        public NotDone {
            message = plain(message);
        }

        public boolean isOurFault() {
            return !equals(THROTTLED);
        }
    }

    /** The provider has nothing under that reference. */
    record NotFound() implements Outcome {}

    /** No clear answer: the money may or may not have moved. */
    record Unknown(@Nullable String providerId) implements Outcome {}

    record SavedCard(
            String token,
            @Nullable String brand,
            @Nullable String last4,
            @Nullable Integer expMonth,
            @Nullable Integer expYear) {
        @Override
        public String toString() {
            return "SavedCard[" + last4 + "]";
        }
    }

    /** A look-up that was turned away says nothing of the thing looked up, and must not pass for "it was not done". */
    static Outcome ofLookUp(Outcome answer) {
        if (answer instanceof NotDone notDone) {
            return notDone.isOurFault() ? UNKNOWN : new Pending(null);
        }
        return answer;
    }

    private static @Nullable String plain(@Nullable String message) {
        String text = CardNumbers.masked(requireNonNullElse(message, "")
                .replaceAll("[\\p{Cc}\\p{Cs}\\s]+", " ")
                .strip());
        return text.isEmpty()
                ? null
                : text.substring(
                        0, text.offsetByCodePoints(0, Math.min(Limits.LINE, text.codePointCount(0, text.length()))));
    }
}
