package dev.abone.subscription.rules.timeline;

import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.problem.Problem;

public final class Refusals {
    private Refusals() {}

    public static Problem wrongStatus(Subscription subscription, String done) {
        return Problem.conflict(
                "wrong_status",
                "A subscription that is " + subscription.status().code() + " cannot be " + done + ".");
    }
}
