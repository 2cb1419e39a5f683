package dev.abone.subscription.rules.lifecycle;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.PeriodMoveRules;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Brings an incomplete or suspended subscription into service. Days without access are not charged. */
public final class ReactivationRules {
    private ReactivationRules() {}

    static void toService(Timeline timeline) {
        Subscription before = timeline.subscription();
        boolean movable = timeline.policy().prepaid() && before.alignment() == Alignment.ANNIVERSARY;
        Optional<PeriodRecord> paidLate = timeline.billedPeriods().stream()
                .filter(period -> movable && period.chargedDays().start().isBefore(timeline.today()))
                .filter(period -> before.suspension() == null
                        || (before.suspension().invoiceId().equals(period.invoiceId())
                                && !before.suspension().followed(period.end())))
                .filter(period -> timeline.bill(period.invoiceId())
                        .filter(bill -> bill.status() == Bill.Status.PAID)
                        .isPresent())
                .findFirst();
        if (paidLate.isPresent()) {
            moveToToday(timeline, paidLate.get());
        } else {
            timeline.change(serving(timeline), SubscriptionData.ACTIVATED);
            skipMissed(
                    timeline,
                    before.suspension() == null
                            ? before.startDate()
                            : before.suspension().since());
        }
    }

    public static Subscription serving(Timeline timeline) {
        return timeline.subscription()
                .with()
                .status(InvoiceOutcomeRules.running(timeline))
                .suspension(null)
                .pause(null)
                .build();
    }

    /** The first day that was charged becomes today. The invoice keeps the dates it was issued with. */
    private static void moveToToday(Timeline timeline, PeriodRecord period) {
        WithdrawalRules.periodsAfter(timeline, period.end(), (later, bill) -> true, "The period has moved");
        Subscription serving = serving(timeline);
        LocalDate start = period.start()
                .plusDays(ChronoUnit.DAYS.between(period.chargedDays().start(), timeline.today()));
        Cadence moved = serving.storedCadence().restarted(period.number(), start, serving.cycle());
        timeline.change(serving.on(moved), SubscriptionData.ACTIVATED);
        PeriodMoveRules.period(timeline, timeline.period(period.number()).orElseThrow(), moved.slot(period.number()));
    }

    /** Periods that started while there was no service are skipped, but for today's, which is billed as on resuming. */
    private static void skipMissed(Timeline timeline, LocalDate since) {
        Subscription subscription = timeline.subscription();
        int current = subscription.cadence().numberOn(timeline.today());
        for (int number = subscription.nextNumber();
                number <= current && !CancellationRules.neverStarts(subscription, number);
                number++) {
            Slot slot = subscription.cadence().slot(number);
            if (timeline.period(number).isPresent() || !slot.serviceStart().isAfter(since)) {
                continue;
            }
            if (number < current) {
                BillingRules.skip(timeline, slot);
            } else {
                BillingRules.billResumed(timeline, slot, Dates.later(timeline.today(), slot.serviceStart()));
            }
        }
    }
}
