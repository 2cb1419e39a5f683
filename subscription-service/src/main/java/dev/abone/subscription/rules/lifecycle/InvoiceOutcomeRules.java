package dev.abone.subscription.rules.lifecycle;

import dev.abone.contracts.event.DunningStep;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.model.subscription.Suspension;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/** How a subscription's status follows from what becomes of its invoices. */
public final class InvoiceOutcomeRules {
    private InvoiceOutcomeRules() {}

    public static void invoiceChanged(Timeline timeline, InvoiceData invoice, boolean paymentFailed) {
        Bill bill = timeline.bill(invoice.id()).orElseThrow(() -> Problem.notFound("bill", invoice.id()));
        if (!bill.mayFollow(invoice)) {
            return;
        }
        Bill.Status status = Bill.Status.following(invoice, paymentFailed || bill.status() == Bill.Status.FAILED);
        Bill after = bill.with()
                .status(status)
                .discount(invoice.discount()
                        .times(
                                invoice.taxFactors() == null
                                        ? BigDecimal.ONE
                                        : invoice.taxFactors().priceOfOne()))
                .credited(invoice.amountCredited())
                .subtotal(invoice.total().minus(invoice.tax()))
                .tax(invoice.tax())
                .total(invoice.total())
                .paidOn(invoice.paidOn())
                .closedOn(null)
                .build();
        // Most invoices are issued just as they were asked for, and a billing day should not rewrite them all.
        if (!after.equals(bill)) {
            after = timeline.put(after.withInvoiceVersion(invoice.version()), "bill." + status.code());
        }
        if (status == Bill.Status.CANCELLED
                && invoice.amountCredited().isZero()
                && !bill.carried().isEmpty()) {
            WithdrawalRules.cancelledByStaff(timeline, after);
        }
        if (invoice.version() == 1
                && invoice.subscriptionVersion() == timeline.subscription().version()
                && !Objects.equals(invoice.taxFactors(), timeline.subscription().taxFactors())) {
            timeline.change(timeline.subscription().withTaxFactors(invoice.taxFactors()), SubscriptionData.UPDATED);
        }
        if (paymentFailed && after.isOpen()) {
            timeline.announce(
                    SubscriptionData.PAYMENT_FAILED, timeline.subscription().asEvent(timeline.today()));
        }
        if ((bill.isOpen() && !after.isOpen())
                || (bill.status() == Bill.Status.WRITTEN_OFF && status == Bill.Status.PAID)) {
            closed(timeline, after);
        }
    }

    /** Dunning may be behind the times, so a step counts only while its bill is open here. An offer to restart is no debt. */
    public static void dunned(Timeline timeline, DunningStep step, String type) {
        Optional<Bill> open =
                timeline.bill(step.id()).filter(bill -> bill.isOpen() && !RestartRules.waitsFor(timeline, bill));
        if (open.isEmpty()) {
            return;
        }
        if (!open.get().overdue()) {
            timeline.put(open.get().withOverdue(true), "bill.overdue");
        }
        if (timeline.subscription().status() == SubscriptionStatus.ACTIVE) {
            timeline.change(timeline.subscription().withStatus(SubscriptionStatus.PAST_DUE), SubscriptionData.PAST_DUE);
        }
        if (type.equals(DunningStep.PAUSE.name())) {
            PauseRules.pauseForDebt(timeline, step.invoiceNumber());
        } else if (type.equals(DunningStep.CANCEL.name())
                && !timeline.subscription().status().isFinal()) {
            CancellationRules.cancel(
                    timeline, new Cancellation("Invoice " + step.invoiceNumber() + " is unpaid", false, false, false));
        } else if (type.equals(DunningStep.SUSPEND.name())
                && timeline.subscription().status().isRunning()) {
            Suspension suspension = new Suspension(timeline.today(), step.id());
            timeline.change(
                    timeline.subscription()
                            .with()
                            .status(SubscriptionStatus.SUSPENDED)
                            .suspension(suspension)
                            .build(),
                    SubscriptionData.SUSPENDED);
        }
    }

    /** The status of a subscription that is being served. */
    public static SubscriptionStatus running(Timeline timeline) {
        return timeline.hasOverdueBills() ? SubscriptionStatus.PAST_DUE : SubscriptionStatus.ACTIVE;
    }

    /** Giving up on a debt clears past_due, but does not start serving a paused or suspended debtor again. */
    private static void closed(Timeline timeline, Bill bill) {
        Subscription subscription = timeline.subscription();
        boolean cleared = bill.overdue() && !timeline.hasOverdueBills();
        boolean settled = cleared && bill.status() != Bill.Status.WRITTEN_OFF;
        if (RestartRules.waitsFor(timeline, bill)) {
            RestartRules.closed(timeline, bill);
        } else if (subscription.status() == SubscriptionStatus.INCOMPLETE
                && bill.periodId() != null
                && bill.status() == Bill.Status.PAID) {
            ReactivationRules.toService(timeline);
        } else if (subscription.status() == SubscriptionStatus.PAST_DUE && cleared) {
            timeline.change(subscription.withStatus(SubscriptionStatus.ACTIVE), SubscriptionData.ACTIVATED);
        } else if (subscription.suspension() != null && settled) {
            ReactivationRules.toService(timeline);
        } else if (subscription.pause() != null && subscription.pause().byDunning() && settled) {
            PauseRules.resumeOn(timeline, timeline.today());
        }
    }
}
