package dev.abone.payment.provider;

import dev.abone.common.money.Money;
import org.jspecify.annotations.Nullable;

/** What a provider says of a charge, a hold, a checkout or a refund. */
public sealed interface Outcome {
    Outcome UNKNOWN = new Unknown(null);
    Outcome NOT_FOUND = new NotFound();
    Outcome THROTTLED = new NotDone(NotDone.THROTTLED);

    /** @param amount as the provider reports it, where it does */
    record Taken(
            @Nullable String providerId,
            @Nullable Money amount,
            @Nullable SavedCard card) implements Outcome {
        public Taken(@Nullable String providerId) {
            this(providerId, null, null);
        }
    }

    record Held(String providerId) implements Outcome {}

    /** A hold has been let go. */
    record Released() implements Outcome {}

    /** The provider has it and has not decided, as in a fraud review. It is not paid yet. */
    record Pending(@Nullable String providerId) implements Outcome {}

    record Declined(Decline kind, String code) implements Outcome {}

    /** The provider turned the request away without acting on it: too many requests, or wrong credentials. No decline. */
    record NotDone(String code) implements Outcome {
        public static final String THROTTLED = "throttled";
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
            return notDone.code().equals(NotDone.THROTTLED) ? new Pending(null) : UNKNOWN;
        }
        return answer;
    }
}
