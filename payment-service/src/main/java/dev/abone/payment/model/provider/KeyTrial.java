package dev.abone.payment.model.provider;

/** What a provider says to a request that moves no money and only shows whose its keys are. */
public sealed interface KeyTrial {
    KeyTrial UNANSWERED = new Unanswered();

    /** @param id is no secret */
    record Accepted(String id, boolean test) implements KeyTrial {
        public String account() {
            return id + (test ? " (test)" : " (live)");
        }
    }

    record Refused(Outcome.NotDone why) implements KeyTrial {}

    record Unanswered() implements KeyTrial {}

    /** For an answer that did not accept them. */
    static KeyTrial of(Outcome failure) {
        return (failure instanceof Outcome.NotDone why && why.isOurFault()) ? new Refused(why) : UNANSWERED;
    }
}
