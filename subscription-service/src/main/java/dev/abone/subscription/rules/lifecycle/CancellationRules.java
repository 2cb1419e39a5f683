package dev.abone.subscription.rules.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.UnusedDays;
import dev.abone.subscription.rules.billing.WaitingCharges;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends a subscription. A period that has started is owed; one that never starts is not, and is credited if it was paid. */
public final class CancellationRules {
    private static final String NEVER_STARTS = "The period will not start";

    private CancellationRules() {}

    /** One that has no service to see out, being incomplete or suspended, ends at once. */
    public static void cancel(Timeline timeline, Cancellation request) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "cancelled");
        }
        if (request.atPeriodEnd() && subscription.status().access() != Access.NONE) {
            endAfterPaidTime(
                    timeline,
                    subscription
                            .with()
                            .cancelAtPeriodEnd(true)
                            .endReason(request.reason())
                            .build());
        } else {
            cancelNow(timeline, request);
        }
    }

    /** Takes back a cancellation that waits for the period's end. */
    public static void keep(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "kept");
        }
        if (!subscription.cancelAtPeriodEnd()) {
            throw Problem.conflict("not_ending", "The subscription has no cancellation to take back.");
        }
        Subscription kept =
                subscription.with().cancelAtPeriodEnd(false).endReason(null).build();
        timeline.change(kept.autoRenew() ? kept.withLastNumber(null) : kept, SubscriptionData.UPDATED);
    }

    /** Brings the last period in line with {@code auto_renew}, after an edit. */
    public static void followAutoRenew(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal() || subscription.cancelAtPeriodEnd()) {
            return;
        }
        if (subscription.autoRenew()) {
            timeline.change(subscription.withLastNumber(null), SubscriptionData.UPDATED);
        } else if (subscription.lastNumber() == null) {
            endAfterPaidTime(timeline, subscription);
        }
    }

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription s = timeline.subscription();
        SubscriptionStatus ended = s.cancelAtPeriodEnd() ? SubscriptionStatus.CANCELLED : SubscriptionStatus.EXPIRED;
        return Optional.ofNullable(s.endsOn())
                .map(last -> new Agenda.Step(
                        last.plusDays(1), () -> end(timeline, ended, last, last.plusDays(1), s.endReason())));
    }

    public static boolean neverStarts(Subscription subscription, int number) {
        return subscription.lastNumber() != null && number > subscription.lastNumber();
    }

    private static void endAfterPaidTime(Timeline timeline, Subscription ending) {
        int last = ending.cadence().numberOn(timeline.today());
        while (timeline.period(last + 1)
                .flatMap(next -> timeline.bill(next.invoiceId()))
                .filter(bill -> bill.status() == Bill.Status.PAID)
                .isPresent()) {
            last++;
        }
        timeline.change(ending.withLastNumber(last), SubscriptionData.UPDATED);
        WithdrawalRules.periodsAfter(
                timeline, requireNonNull(timeline.subscription().endsOn()), (period, bill) -> true, NEVER_STARTS);
    }

    private static void cancelNow(Timeline timeline, Cancellation request) {
        LocalDate today = timeline.today();
        if (request.writeOffUnpaid()) {
            timeline.stopCollecting();
        }
        WithdrawalRules.periodsAfter(timeline, today, (period, bill) -> true, NEVER_STARTS);
        BillingRules.billStarted(timeline, today);
        if (request.creditUnused()) {
            timeline.billedPeriods()
                    .forEach(period -> timeline.addPendingLines(
                            UnusedDays.giveBack(timeline, period, today.plusDays(1), coverage -> true)));
        }
        timeline.keepQuietly(timeline.subscription().withCancelAtPeriodEnd(false));
        end(timeline, SubscriptionStatus.CANCELLED, today, today, request.reason());
        if (request.writeOffUnpaid()) {
            timeline.openBills()
                    .forEach(bill -> WithdrawalRules.forgive(timeline, bill, "The subscription was cancelled"));
        }
    }

    /**
     * An incomplete subscription never gave any service, so its invoice is called off. Waiting lines go on a final one, while the coupon
     * still holds, but for the charges of add-ons that will never start.
     */
    private static void end(
            Timeline timeline, SubscriptionStatus status, LocalDate lastDay, LocalDate on, @Nullable String reason) {
        RestartRules.withdraw(timeline);
        if (timeline.subscription().status() == SubscriptionStatus.INCOMPLETE) {
            WithdrawalRules.periodsAfter(timeline, LocalDate.MIN, (period, bill) -> true, NEVER_STARTS);
        }
        BillingRules.billStarted(timeline, lastDay);
        WaitingCharges.dropAfter(timeline, lastDay);
        BillingRules.billFinal(timeline);
        Subscription ended = timeline.subscription()
                .with()
                .status(status)
                .endsOn(lastDay)
                .endReason(reason)
                .pause(null)
                .suspension(null)
                .scheduledChange(null)
                .priceRises(List.of())
                .build();
        timeline.change(
                ended,
                status == SubscriptionStatus.EXPIRED ? SubscriptionData.EXPIRED : SubscriptionData.CANCELLED,
                on);
    }
}
