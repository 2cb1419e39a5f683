package dev.abone.subscription.rules.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Restart;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.PeriodMoveRules;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.billing.UnusedDays;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A restart is an offer: a full-price invoice, and nothing changes until it is paid. */
public final class RestartRules {
    private static final String NEW_PERIOD = "A new period has begun";

    private RestartRules() {}

    public static UUID offer(Timeline timeline, Offer offer, BillKind kind, Note note) {
        Subscription subscription = timeline.subscription();
        Cadence cadence = subscription.storedCadence().restarted(1, timeline.today(), offer.cycle());
        Subscription then = subscription.on(cadence).taking(offer).withScheduledChange(null);
        List<PendingLine> charges = PricingRules.charges(then, cadence.slot(1), timeline.today());
        UUID invoiceId =
                BillingRules.billOffer(timeline, kind, charges, offer.plan()).id();
        timeline.change(
                timeline.subscription().withRestart(new Restart(invoiceId, offer, charges, note)),
                SubscriptionData.UPDATED);
        return invoiceId;
    }

    public static boolean waitsFor(Timeline timeline, Bill bill) {
        Restart restart = timeline.subscription().restart();
        return restart != null && restart.invoiceId().equals(bill.id());
    }

    public static void withdraw(Timeline timeline) {
        Restart restart = timeline.subscription().restart();
        if (restart != null) {
            timeline.bill(restart.invoiceId())
                    .ifPresent(bill -> WithdrawalRules.bill(timeline, bill, "The offer was withdrawn"));
            timeline.change(timeline.subscription().withRestart(null), SubscriptionData.UPDATED);
        }
    }

    /** The offer's invoice has been paid, cancelled or written off. Gives the bill that credits the old period's unused days. */
    public static Optional<Bill> closed(Timeline timeline, Bill bill) {
        Restart restart = requireNonNull(timeline.subscription().restart());
        timeline.change(timeline.subscription().withRestart(null), SubscriptionData.UPDATED);
        if (bill.status() == Bill.Status.WRITTEN_OFF) {
            // It was no debt, and what has been paid of it has bought no day.
            WithdrawalRules.bill(timeline, bill, "The offer was given up");
        }
        if (bill.status() != Bill.Status.PAID) {
            return Optional.empty();
        }
        LocalDate day = Dates.later(timeline.today(), timeline.subscription().startDate());
        boolean wasRunning = timeline.subscription().status().isRunning();
        WithdrawalRules.periodsAfter(timeline, day, (period, ahead) -> true, NEW_PERIOD);
        BillingRules.billStarted(timeline, day.minusDays(1));
        Slot first = cutOver(timeline, restart.offer(), day, restart.note());
        List<Coverage> coverage = Coverage.of(restart.charges(), bill.id());
        Slot asOffered = new Slot(first.number(), coverage.get(0).days(), first.serviceStart(), first.dueDate());
        PeriodMoveRules.period(
                timeline,
                PeriodRecord.of(timeline.subscription(), asOffered, PeriodRecord.State.BILLED, bill.id(), coverage),
                first);
        if (!wasRunning) {
            timeline.change(ReactivationRules.serving(timeline), SubscriptionData.ACTIVATED);
        }
        return BillingRules.billPending(timeline, BillKind.UPGRADE, PendingLine::isCreditNote);
    }

    /** Ends the current period the day before and gives back its unused days, calls off those billed ahead, and gives the first period of the new terms. */
    public static Slot cutOver(Timeline timeline, Offer offer, LocalDate day, Note note) {
        Subscription before = timeline.subscription();
        // A period that starts today and is not paid has not been used either, nor has any before the start.
        boolean beforeStart = timeline.today().isBefore(before.startDate());
        WithdrawalRules.periodsAfter(
                timeline,
                day.minusDays(1),
                (period, bill) -> period.start().isAfter(day) || beforeStart || isUntouched(period, bill),
                NEW_PERIOD);
        int last = 0;
        for (PeriodRecord period : timeline.periods()) {
            if (timeline.period(period.number()).isPresent()) {
                last = period.number();
                if (!period.end().isBefore(day)) {
                    timeline.addPendingLines(UnusedDays.giveBack(timeline, period, day, coverage -> true));
                    timeline.put(timeline.period(period.number()).orElseThrow().endedBefore(day));
                }
            }
        }
        int number = Math.max(
                last + 1,
                Math.min(timeline.subscription().nextNumber(), before.cadence().numberOn(day) + 1));
        Cadence cadence = before.storedCadence().restarted(number, day, offer.cycle());
        Subscription after = timeline.subscription()
                .on(cadence)
                .taking(offer)
                .with()
                .scheduledChange(null)
                .trialEnd(before.status() == SubscriptionStatus.TRIALING ? day.minusDays(1) : before.trialEnd())
                .lastNumber(before.lastNumber() == null ? null : number)
                .nextNumber(number)
                .build();
        timeline.changeTerms(after, note, day);
        return cadence.slot(number);
    }

    /** Unpaid, and with nothing credited from it. */
    private static boolean isUntouched(PeriodRecord period, Bill bill) {
        return bill.isOpen()
                && period.coverage().stream()
                        .anyMatch(coverage -> coverage.addOnId() == null
                                && !coverage.superseded()
                                && bill.id().equals(coverage.invoiceId()));
    }
}
