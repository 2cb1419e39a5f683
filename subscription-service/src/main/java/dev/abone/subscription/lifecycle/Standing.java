package dev.abone.subscription.lifecycle;

import dev.abone.common.event.DunningStep;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.event.SubscriptionData;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.contract.SubscriptionStatus;
import dev.abone.subscription.timeline.Bill;
import dev.abone.subscription.timeline.Timeline;
import java.util.Optional;

/** How a subscription's status follows from what becomes of its invoices. */
public final class Standing {
    private Standing() {}

    public static void invoiceChanged(Timeline timeline, InvoiceData invoice, boolean paymentFailed) {
        Bill bill = timeline.bill(invoice.id()).orElseThrow(() -> Problem.notFound("bill", invoice.id()));
        if (invoice.version() < bill.invoiceVersion() || bill.status() == Bill.Status.CANCELLED) {
            return;
        }
        Bill.Status status = statusOf(invoice, paymentFailed || bill.status() == Bill.Status.FAILED);
        Bill after = bill.with()
                .status(status)
                .subtotal(invoice.total().minus(invoice.tax()))
                .tax(invoice.tax())
                .total(invoice.total())
                .paidOn(invoice.paidOn())
                .build();
        // Most invoices are issued just as they were asked for, and a billing day should not rewrite them all.
        if (!after.equals(bill)) {
            timeline.put(after.withInvoiceVersion(invoice.version()), "bill." + status.code());
        }
        if (paymentFailed && after.isOpen()) {
            timeline.announce(
                    SubscriptionData.PAYMENT_FAILED, timeline.subscription().asEvent(timeline.today()));
        }
        if (!after.isOpen() && bill.overdue() && !timeline.hasOverdueBills()) {
            restore(timeline, status != Bill.Status.WRITTEN_OFF);
        }
    }

    /** Dunning may be behind the times, so a step counts only while its bill is open here. */
    public static void dunned(Timeline timeline, DunningStep step, boolean pause) {
        Optional<Bill> open = timeline.bill(step.id()).filter(Bill::isOpen);
        if (open.isEmpty()) {
            return;
        }
        if (!open.get().overdue()) {
            timeline.put(open.get().withOverdue(true), "bill.overdue");
        }
        if (timeline.subscription().status() == SubscriptionStatus.ACTIVE) {
            timeline.change(timeline.subscription().withStatus(SubscriptionStatus.PAST_DUE), SubscriptionData.PAST_DUE);
        }
        if (pause) {
            Pausing.pauseForDebt(timeline, step.invoiceNumber());
        }
    }

    /** Giving up on a debt clears past_due, but does not start billing a paused debtor again. */
    private static void restore(Timeline timeline, boolean settled) {
        Subscription subscription = timeline.subscription();
        if (subscription.status() == SubscriptionStatus.PAST_DUE) {
            timeline.change(subscription.withStatus(SubscriptionStatus.ACTIVE), SubscriptionData.ACTIVATED);
        } else if (settled
                && subscription.pause() != null
                && subscription.pause().byDunning()) {
            Pausing.resumeOn(timeline, timeline.today());
        }
    }

    private static Bill.Status statusOf(InvoiceData invoice, boolean failed) {
        return switch (invoice.status()) {
            case "paid", "refunded" -> Bill.Status.PAID;
            case "written_off" -> Bill.Status.WRITTEN_OFF;
            case "cancelled" -> Bill.Status.CANCELLED;
            default -> failed ? Bill.Status.FAILED : Bill.Status.PENDING;
        };
    }
}
