package dev.abone.subscription.model.subscription;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a plan change does, and when.
 *
 * @param billId of the bill that charges and credits its days; null where there is none
 */
public record Proration(
        PlanChangeMode mode,
        LocalDate effectiveDate,
        @Nullable UUID billId) {
    public static Proration nothing(PlanChangeMode mode, LocalDate day) {
        return new Proration(mode, day, null);
    }
}
