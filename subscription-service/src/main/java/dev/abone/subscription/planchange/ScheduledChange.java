package dev.abone.subscription.planchange;

import static java.util.Objects.requireNonNull;

import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Note;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.plan.Offer;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A plan change that waits: for the start of the period {@code fromNumber}, which an extension moves, or else for {@code date}. */
public record ScheduledChange(
        Offer offer,
        Mode mode,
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
        return mode != Mode.RESTART
                && offer.cycle() == subscription.cycle()
                && !slot.period().start().isBefore(requireNonNull(date));
    }
}
