package dev.abone.subscription.rules.agenda;

import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.Optional;

/** When the next period is invoiced, or skipped. */
final class NextPeriodRules {
    private NextPeriodRules() {}

    static Optional<Agenda.Step> nextStep(Timeline timeline) {
        int number = timeline.subscription().nextNumber();
        while (timeline.period(number).isPresent()) {
            number++;
        }
        timeline.bookmark(number, timeline.subscription().nextRunOn());
        Subscription subscription = timeline.subscription();
        if (timeline.isHalted() || CancellationRules.neverStarts(subscription, number)) {
            return Optional.empty();
        }
        Slot slot = subscription.cadence().slot(number);
        if (PauseRules.startsInPause(subscription, slot)) {
            return Optional.of(new Agenda.Step(slot.serviceStart(), () -> BillingRules.skip(timeline, slot)));
        }
        LocalDate day = Dates.later(BillingRules.invoiceDay(timeline, slot), termsKnownFrom(subscription, slot));
        return Optional.of(new Agenda.Step(day, () -> BillingRules.bill(timeline, slot)));
    }

    /** An invoice does not go out ahead of a change that would call it off. */
    private static LocalDate termsKnownFrom(Subscription subscription, Slot slot) {
        return Optional.ofNullable(subscription.scheduledChange())
                .filter(change -> change.mode() != PlanChangeMode.RESTART && !change.reaches(subscription, slot))
                .map(change -> change.effectiveDate(subscription))
                .filter(day -> !day.isAfter(slot.serviceStart()))
                .orElse(LocalDate.MIN);
    }
}
