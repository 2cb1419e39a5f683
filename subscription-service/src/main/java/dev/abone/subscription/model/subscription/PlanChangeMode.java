package dev.abone.subscription.model.subscription;

import dev.abone.values.code.Coded;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "PlanChangeMode")
public enum PlanChangeMode implements Coded {
    /** Now: the unused days are credited, and charged at the new price. */
    PRORATE,
    /** The new terms now, and the new price from the next period. */
    NONE,
    PERIOD_END,
    /** A full-price invoice. The new plan and a new period begin when it is paid. */
    RESTART
}
