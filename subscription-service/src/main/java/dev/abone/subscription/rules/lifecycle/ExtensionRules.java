package dev.abone.subscription.rules.lifecycle;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.FreeDayLines;
import dev.abone.subscription.rules.billing.PeriodMoveRules;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import java.util.List;
import java.util.stream.Stream;

/** Adds free days to the current period or the trial. Calendar periods stay whole months, and get a discount instead. */
public final class ExtensionRules {
    private ExtensionRules() {}

    public static void extend(Timeline timeline, Extension extension) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().access() == Access.NONE) {
            throw Refusals.wrongStatus(subscription, "extended");
        }
        Slot current = subscription.cadence().slotOn(timeline.today());
        timeline.extended(extension.days(), extension.reason());
        if (subscription.alignment() == Alignment.CALENDAR) {
            List<PendingLine> lines = Stream.concat(
                            subscription.pendingLines().stream(),
                            Stream.of(FreeDayLines.of(timeline, current, extension.days())))
                    .toList();
            timeline.change(subscription.withPendingLines(lines), SubscriptionData.UPDATED);
            return;
        }
        Subscription longer =
                subscription.on(subscription.storedCadence().extended(current.number(), extension.days()));
        if (current.number() == Cadence.TRIAL) {
            longer = longer.with()
                    .trialEnd(longer.anchorDate().minusDays(1))
                    .trialEndingAnnounced(false)
                    .build();
        }
        timeline.change(longer, SubscriptionData.UPDATED);
        // An unpaid invoice that went out ahead has the wrong due date now. A paid one just moves.
        WithdrawalRules.periodsAfter(
                timeline, current.period().end(), (period, bill) -> bill.isOpen(), "The subscription was extended");
        for (PeriodRecord known : timeline.periods()) {
            timeline.period(known.number())
                    .filter(period -> period.number() >= current.number())
                    .ifPresent(period -> {
                        Slot slot = timeline.subscription().cadence().slot(period.number());
                        if (period.number() == current.number()) {
                            timeline.put(period.withEnd(slot.period().end()));
                        } else {
                            PeriodMoveRules.period(timeline, period, slot);
                        }
                    });
        }
    }
}
