package dev.abone.subscription.lifecycle;

import dev.abone.common.event.SubscriptionData;
import dev.abone.subscription.contract.Access;
import dev.abone.subscription.contract.Note;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.plan.Offer;
import dev.abone.subscription.planchange.Restarts;
import dev.abone.subscription.timeline.Bill;
import dev.abone.subscription.timeline.BillKind;
import dev.abone.subscription.timeline.Billing;
import dev.abone.subscription.timeline.Timeline;
import java.util.Optional;
import java.util.UUID;

/** Makes sure that there is an invoice whose payment carries the subscription on. Asking twice gives the same one. */
public final class Renewing {
    private Renewing() {}

    public static UUID renew(Timeline timeline, Note note) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()
                || (subscription.pause() != null && !Pausing.hasRunOut(timeline, timeline.today()))) {
            throw Refusals.wrongStatus(subscription, "renewed");
        }
        if (subscription.restart() != null) {
            return subscription.restart().invoiceId();
        }
        if (subscription.pause() != null) {
            return Restarts.offer(timeline, Offer.current(subscription), BillKind.RENEWAL, note);
        }
        Optional<Bill> waiting = timeline.openBills().stream()
                .filter(bill -> bill.periodId() != null)
                .findFirst();
        if (waiting.isPresent()) {
            return waiting.get().id();
        }
        if (subscription.status().access() == Access.NONE) {
            return timeline.openBills().stream()
                    .findFirst()
                    .map(Bill::id)
                    .orElseGet(() -> Restarts.offer(timeline, Offer.current(subscription), BillKind.RENEWAL, note));
        }
        return billNextPeriod(timeline);
    }

    private static UUID billNextPeriod(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        int next = subscription.nextNumber();
        if (Cancelling.neverStarts(subscription, next)) {
            Subscription longer = subscription
                    .with()
                    .cancelAtPeriodEnd(false)
                    .endReason(null)
                    .lastNumber(subscription.autoRenew() ? null : next)
                    .build();
            timeline.change(longer, SubscriptionData.UPDATED);
        }
        return Billing.bill(timeline, subscription.cadence().slot(next)).id();
    }
}
