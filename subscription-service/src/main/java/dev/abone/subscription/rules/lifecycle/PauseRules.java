package dev.abone.subscription.rules.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Pause;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Periods that start while a pause lasts are skipped. What is invoiced stays owed, and paid days are not moved. */
public final class PauseRules {
    private PauseRules() {}

    public static void pause(Timeline timeline, String reason, @Nullable LocalDate resumeDate) {
        Subscription subscription = timeline.subscription();
        if (!subscription.status().isRunning()) {
            throw Refusals.wrongStatus(subscription, "paused");
        }
        if (Dates.reached(resumeDate, timeline.today())) {
            throw Problem.invalid("resume_date", "must be after today, " + timeline.today());
        }
        begin(timeline, new Pause(timeline.today(), reason, resumeDate, false));
    }

    static void pauseForDebt(Timeline timeline, String invoiceNumber) {
        if (timeline.subscription().status().isRunning()) {
            begin(timeline, new Pause(timeline.today(), "Invoice " + invoiceNumber + " is unpaid", null, true));
        }
    }

    /** Staff may end a pause that dunning caused, and a suspension whose debt is written off; a customer ends them by paying. */
    public static void resume(Timeline timeline, boolean byStaff) {
        Subscription subscription = timeline.subscription();
        Pause pause = subscription.pause();
        if (subscription.suspension() != null && byStaff && !timeline.hasOverdueBills()) {
            ReactivationRules.toService(timeline);
        } else if (subscription.suspension() != null && timeline.policy().prepaid()) {
            throw renewalRequired();
        } else if (subscription.suspension() != null || (pause != null && pause.byDunning() && !byStaff)) {
            throw Problem.conflict("payment_required", "The subscription resumes when its overdue invoices are paid.");
        } else if (pause == null) {
            throw Refusals.wrongStatus(subscription, "resumed");
        } else if (hasRunOut(timeline, timeline.today())) {
            throw renewalRequired();
        } else {
            resumeOn(timeline, timeline.today());
        }
    }

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        return Optional.ofNullable(timeline.subscription().pause())
                .map(Pause::resumeDate)
                .map(day -> new Agenda.Step(day, () -> resumeAsPlanned(timeline, day)));
    }

    /** Where prepaid time has run out, the date brings the invoice that restarts the subscription. */
    private static void resumeAsPlanned(Timeline timeline, LocalDate day) {
        if (!hasRunOut(timeline, day)) {
            resumeOn(timeline, day);
            return;
        }
        Pause pause = requireNonNull(timeline.subscription().pause());
        timeline.change(
                timeline.subscription().withPause(new Pause(pause.since(), pause.reason(), null, pause.byDunning())),
                SubscriptionData.UPDATED);
        if (timeline.subscription().restart() == null) {
            RestartRules.offer(
                    timeline,
                    Offer.current(timeline.subscription()),
                    BillKind.RENEWAL,
                    new Note("The pause has ended", Caller.SYSTEM.name()));
        }
    }

    static void resumeOn(Timeline timeline, LocalDate day) {
        Subscription subscription = timeline.subscription();
        timeline.change(ReactivationRules.serving(timeline), SubscriptionData.RESUMED);
        if (isInSkippedPeriod(timeline, day)) {
            BillingRules.billResumed(timeline, subscription.cadence().slotOn(day), day);
        }
    }

    /** Whether a prepaid subscription's paid time has run out during its pause. */
    static boolean hasRunOut(Timeline timeline, LocalDate day) {
        return timeline.policy().prepaid() && isInSkippedPeriod(timeline, day);
    }

    /** A period that started on the day of the pause, or before, is owed. */
    public static boolean startsInPause(Subscription subscription, Slot slot) {
        return subscription.pause() != null
                && slot.serviceStart().isAfter(subscription.pause().since());
    }

    private static boolean isInSkippedPeriod(Timeline timeline, LocalDate day) {
        return timeline.period(timeline.subscription().cadence().numberOn(day))
                .filter(period -> period.state() == PeriodRecord.State.SKIPPED)
                .isPresent();
    }

    /** A renewal that the lead days sent ahead is called off, as its period will be skipped. One billed early by hand stays. */
    private static void begin(Timeline timeline, Pause pause) {
        timeline.change(
                timeline.subscription()
                        .with()
                        .status(SubscriptionStatus.PAUSED)
                        .pause(pause)
                        .build(),
                SubscriptionData.PAUSED);
        WithdrawalRules.periodsAfter(
                timeline,
                pause.since(),
                (period, bill) -> bill.isOpen()
                        && !Dates.reached(pause.resumeDate(), period.start())
                        && Dates.reached(
                                BillingRules.invoiceDay(
                                        timeline,
                                        timeline.subscription().cadence().slot(period.number())),
                                pause.since()),
                "The period starts during a pause");
    }

    private static Problem renewalRequired() {
        return Problem.conflict(
                "renewal_required",
                "The paid time has run out. Renew the subscription, and it restarts when the invoice is paid.");
    }
}
