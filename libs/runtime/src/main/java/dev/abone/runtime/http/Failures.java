package dev.abone.runtime.http;

import dev.abone.runtime.fault.TransientFaults;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;

public final class Failures {
    private Failures() {}

    /** What a client is told of a failure. The cause of an unexpected one goes to the log alone. */
    public static Problem asProblem(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (TransientFaults.isQueryTimeout(failure)) {
            Log.error("A request's query took too long", failure);
            return Problem.unavailable(
                    "The database took longer than its time limit. Ask for less, or try again later.");
        }
        if (TransientFaults.isPassing(failure)) {
            Log.warnf("A request met a passing fault: %s", failure.toString());
            return Problem.unavailable("The database or the broker is not answering. Try again.");
        }
        Log.error("A request failed", failure);
        return new Problem(500, "internal_error", "The request failed. The service's log has the cause.");
    }
}
