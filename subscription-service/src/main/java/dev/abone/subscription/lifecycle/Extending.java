package dev.abone.subscription.lifecycle;

import dev.abone.common.event.BillData;
import dev.abone.common.event.SubscriptionData;
import dev.abone.common.money.Money;
import dev.abone.subscription.cadence.Alignment;
import dev.abone.subscription.cadence.Cadence;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Access;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.timeline.PendingLine;
import dev.abone.subscription.timeline.PeriodRecord;
import dev.abone.subscription.timeline.Timeline;
import dev.abone.subscription.timeline.Withdrawing;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Adds free days to the current period or the trial. Calendar periods stay whole months, and get a credit instead. */
public final class Extending {
    private Extending() {}

    public static void extend(Timeline timeline, Extension extension) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().access() == Access.NONE) {
            throw Refusals.wrongStatus(subscription, "extended");
        }
        Slot current = subscription.cadence().slotOn(timeline.today());
        timeline.extended(extension.days(), extension.reason());
        if (subscription.alignment() == Alignment.CALENDAR) {
            credit(timeline, current, extension.days());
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
        Withdrawing.periodsAfter(
                timeline, current.period().end(), (period, bill) -> bill.isOpen(), "The subscription was extended");
        for (PeriodRecord period : timeline.periods()) {
            if (period.number() >= current.number()
                    && timeline.period(period.number()).isPresent()) {
                timeline.put(
                        period.movedTo(longer.cadence().slot(period.number()).period()));
            }
        }
    }

    private static void credit(Timeline timeline, Slot current, int days) {
        Subscription subscription = timeline.subscription();
        Money credit = subscription
                .itemsAmount()
                .plus(subscription.addOnsAmount())
                .fraction(days, current.period().days())
                .withinLimit("days")
                .negate();
        BillData.Line line =
                new BillData.Line("Süre uzatımı / Extension: " + days, BigDecimal.ONE, credit, credit, null);
        List<PendingLine> lines = Stream.concat(
                        subscription.pendingLines().stream(), Stream.of(new PendingLine(line, null)))
                .toList();
        timeline.change(subscription.withPendingLines(lines), SubscriptionData.UPDATED);
    }
}
