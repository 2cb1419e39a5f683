package dev.abone.subscription.model.subscription;

import static java.util.Objects.requireNonNull;

import dev.abone.subscription.model.cadence.Slot;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A plan change that waits: for the start of the period {@code fromNumber}, which an extension moves, or else for {@code date}. */
public record ScheduledChange(
        Offer offer,
        PlanChangeMode mode,
        @Nullable Integer fromNumber,
        @Nullable LocalDate date,
        Note note) {

    public LocalDate effectiveDate(Subscription subscription) {
        return fromNumber == null
                ? requireNonNull(date)
                : subscription.storedCadence().slot(fromNumber).period().start();
    }

    /** Whether the period is to be priced by the new terms. A dated restart or change of cycle brings periods of its own. */
    public boolean reaches(Subscription subscription, Slot slot) {
        if (fromNumber != null) {
            return slot.number() >= fromNumber;
        }
        return mode != PlanChangeMode.RESTART
                && offer.cycle() == subscription.cycle()
                && !slot.period().start().isBefore(requireNonNull(date));
    }
}
