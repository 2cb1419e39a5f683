package dev.abone.subscription.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.common.event.SubscriptionData;
import dev.abone.common.problem.Problem;
import dev.abone.common.time.Dates;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.contract.SubscriptionStatus;
import dev.abone.subscription.timeline.Bill;
import dev.abone.subscription.timeline.Billing;
import dev.abone.subscription.timeline.PeriodRecord;
import dev.abone.subscription.timeline.Timeline;

/** Ends a subscription. A period that has started is owed; one that never starts is not. */
public final class Cancelling {
    private Cancelling() {}

    public static void cancel(Timeline timeline, Cancellation request) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "cancelled");
        }
        Subscription ending = subscription.withEndReason(request.reason());
        if (request.atPeriodEnd()) {
            timeline.change(
                    ending.withEndsOn(requireNonNull(subscription.currentPeriod(timeline.today()))
                            .end()),
                    SubscriptionData.UPDATED);
        } else {
            billStartedPeriod(timeline, request.writeOffUnpaid());
            end(
                    timeline,
                    timeline.subscription()
                            .with()
                            .endReason(request.reason())
                            .endsOn(timeline.today())
                            .build());
        }
        withdrawUnstarted(timeline);
        if (request.writeOffUnpaid()) {
            timeline.openBills().forEach(bill -> Billing.forgive(timeline, bill, "The subscription was cancelled"));
        }
    }

    /** Takes back a cancellation that waits for the period's end. */
    public static void keep(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "kept");
        }
        if (subscription.endsOn() == null) {
            throw Problem.conflict("not_ending", "The subscription has no cancellation to take back.");
        }
        timeline.change(subscription.with().endsOn(null).endReason(null).build(), SubscriptionData.UPDATED);
    }

    /** The day after the last day has come. */
    public static void finish(Timeline timeline) {
        end(timeline, timeline.subscription());
    }

    public static boolean neverStarts(Subscription subscription, Slot slot) {
        return subscription.endsOn() != null && slot.serviceStart().isAfter(subscription.endsOn());
    }

    private static void end(Timeline timeline, Subscription ending) {
        timeline.change(
                ending.with().status(SubscriptionStatus.CANCELLED).pause(null).build(), SubscriptionData.CANCELLED);
    }

    /** A calendar month that has started before its billing day. No later run will look at this subscription. */
    private static void billStartedPeriod(Timeline timeline, boolean writeOff) {
        Slot next =
                timeline.subscription().cadence().slot(timeline.subscription().nextNumber());
        if (!Dates.reached(next.serviceStart(), timeline.today())) {
            return;
        }
        if (writeOff) {
            Billing.billUncollected(timeline, next);
        } else {
            Billing.bill(timeline, next);
        }
    }

    private static void withdrawUnstarted(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        for (PeriodRecord period : timeline.periods()) {
            if (neverStarts(subscription, subscription.cadence().slot(period.number()))) {
                timeline.bill(period.invoiceId())
                        .filter(Bill::isOpen)
                        .ifPresent(bill -> Billing.withdraw(timeline, period, bill, "The period will not start"));
            }
        }
    }
}
