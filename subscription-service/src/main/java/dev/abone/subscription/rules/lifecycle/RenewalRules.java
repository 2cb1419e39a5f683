package dev.abone.subscription.rules.lifecycle;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import java.util.Optional;
import java.util.UUID;

/** Makes sure that there is an invoice whose payment carries the subscription on. Asking twice gives the same one. */
public final class RenewalRules {
    private RenewalRules() {}

    public static UUID renew(Timeline timeline, Note note) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()
                || (subscription.pause() != null && !PauseRules.hasRunOut(timeline, timeline.today()))) {
            throw Refusals.wrongStatus(subscription, "renewed");
        }
        if (subscription.restart() != null) {
            return subscription.restart().invoiceId();
        }
        if (subscription.pause() != null) {
            return RestartRules.offer(timeline, Offer.current(subscription), BillKind.RENEWAL, note);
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
                    .orElseGet(() -> RestartRules.offer(timeline, Offer.current(subscription), BillKind.RENEWAL, note));
        }
        return billNextPeriod(timeline);
    }

    private static UUID billNextPeriod(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        int next = subscription.nextNumber();
        if (CancellationRules.neverStarts(subscription, next)) {
            Subscription longer = subscription
                    .with()
                    .cancelAtPeriodEnd(false)
                    .endReason(null)
                    .lastNumber(subscription.autoRenew() ? null : next)
                    .build();
            timeline.change(longer, SubscriptionData.UPDATED);
        }
        return BillingRules.bill(timeline, subscription.cadence().slot(next)).id();
    }
}
