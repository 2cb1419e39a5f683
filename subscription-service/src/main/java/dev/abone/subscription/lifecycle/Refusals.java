package dev.abone.subscription.lifecycle;

import dev.abone.common.problem.Problem;
import dev.abone.subscription.contract.Subscription;

public final class Refusals {
    private Refusals() {}

    public static Problem wrongStatus(Subscription subscription, String done) {
        return Problem.conflict(
                "wrong_status",
                "A subscription that is " + subscription.status().code() + " cannot be " + done + ".");
    }
}
