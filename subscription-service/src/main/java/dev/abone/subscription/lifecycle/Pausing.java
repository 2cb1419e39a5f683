package dev.abone.subscription.lifecycle;

import dev.abone.common.event.SubscriptionData;
import dev.abone.common.problem.Problem;
import dev.abone.common.time.Dates;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Pause;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.contract.SubscriptionStatus;
import dev.abone.subscription.timeline.Billing;
import dev.abone.subscription.timeline.PeriodRecord;
import dev.abone.subscription.timeline.Timeline;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Periods that start while a pause lasts are skipped. What is invoiced stays owed, and paid days are not moved. */
public final class Pausing {
    private Pausing() {}

    public static void pause(Timeline timeline, String reason, @Nullable LocalDate resumeDate) {
        Subscription subscription = timeline.subscription();
        if (!canPause(subscription)) {
            throw Refusals.wrongStatus(subscription, "paused");
        }
        if (Dates.reached(resumeDate, timeline.today())) {
            throw Problem.invalid("resume_date", "must be after today, " + timeline.today());
        }
        begin(timeline, new Pause(timeline.today(), reason, resumeDate, false));
    }

    static void pauseForDebt(Timeline timeline, String invoiceNumber) {
        if (canPause(timeline.subscription())) {
            begin(timeline, new Pause(timeline.today(), "Invoice " + invoiceNumber + " is unpaid", null, true));
        }
    }

    /** Staff may end a pause that dunning caused; a customer ends it by paying. */
    public static void resume(Timeline timeline, boolean byStaff) {
        Pause pause = timeline.subscription().pause();
        if (pause == null) {
            throw Refusals.wrongStatus(timeline.subscription(), "resumed");
        }
        if (pause.byDunning() && !byStaff) {
            throw Problem.conflict("payment_required", "The subscription resumes when its overdue invoices are paid.");
        }
        resumeOn(timeline, timeline.today());
    }

    public static void resumeOn(Timeline timeline, LocalDate day) {
        Subscription subscription = timeline.subscription();
        SubscriptionStatus status =
                timeline.hasOverdueBills() ? SubscriptionStatus.PAST_DUE : SubscriptionStatus.ACTIVE;
        timeline.change(subscription.with().status(status).pause(null).build(), SubscriptionData.RESUMED);
        Slot current = subscription.cadence().slot(subscription.cadence().numberOn(day));
        timeline.period(current.number())
                .filter(period -> period.state() == PeriodRecord.State.SKIPPED)
                .ifPresent(skipped -> Billing.billResumed(timeline, current, day));
    }

    /** A period that started on the day of the pause, or before, is owed. */
    public static boolean startsInPause(Subscription subscription, Slot slot) {
        return subscription.pause() != null
                && slot.serviceStart().isAfter(subscription.pause().since());
    }

    private static boolean canPause(Subscription subscription) {
        return subscription.status() == SubscriptionStatus.ACTIVE
                || subscription.status() == SubscriptionStatus.PAST_DUE;
    }

    private static void begin(Timeline timeline, Pause pause) {
        timeline.change(
                timeline.subscription()
                        .with()
                        .status(SubscriptionStatus.PAUSED)
                        .pause(pause)
                        .build(),
                SubscriptionData.PAUSED);
    }
}
