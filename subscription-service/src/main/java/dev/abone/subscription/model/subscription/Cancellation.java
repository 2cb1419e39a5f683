package dev.abone.subscription.model.subscription;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * @param writeOffUnpaid gives up the unpaid invoices as bad debt; otherwise they stay collectible
 * @param creditUnused credits the days after today: off what their invoice still owes, and then to the customer's balance
 */
public record Cancellation(
        @Size(max = Limits.LINE) @Nullable String reason,
        boolean atPeriodEnd,
        boolean writeOffUnpaid,
        boolean creditUnused)
        implements Input {
    public Cancellation {
        if (atPeriodEnd && (writeOffUnpaid || creditUnused)) {
            throw Problem.invalid(
                    writeOffUnpaid ? "write_off_unpaid" : "credit_unused",
                    "goes only with cancelling at once, not with at_period_end");
        }
    }
}
