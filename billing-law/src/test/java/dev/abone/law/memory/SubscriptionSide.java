package dev.abone.law.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.law.model.Policy;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.billing.Policies;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.agenda.SubscriptionAgenda;
import dev.abone.subscription.rules.timeline.Change;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.rules.timeline.TimelineContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** The subscription service's tables for one subscription. Each piece of work loads only what the service would. */
final class SubscriptionSide {
    private static final TimelineContext CONTEXT = new TimelineContext(
            SubscriptionAgenda.ALL_STEPS,
            new Policies(Arrays.stream(Policy.values())
                    .map(policy -> new dev.abone.subscription.model.billing.Policy(
                            policy.code(), policy.leadDays, policy.trialLeadDays, policy == Policy.PREPAID))
                    .toList()),
            null);

    final NavigableMap<Integer, PeriodRecord> periods = new TreeMap<>();
    final Map<UUID, Bill> bills = new LinkedHashMap<>();
    Subscription subscription;

    Timeline start(Subscription given, LocalDate today) {
        return Timeline.start(given, CONTEXT, today);
    }

    Timeline load(LocalDate today, UUID billId) {
        int first = Math.min(subscription.nextNumber(), subscription.cadence().numberOn(today)) - 1;
        Collection<PeriodRecord> recent = periods.tailMap(first, true).values();
        Set<UUID> named = new HashSet<>(Collections.singleton(billId));
        recent.forEach(period -> {
            named.add(period.invoiceId());
            period.coverage().forEach(coverage -> named.add(coverage.invoiceId()));
        });
        Timeline timeline = new Timeline(
                subscription,
                CONTEXT,
                recent,
                bills.values().stream()
                        .filter(bill -> bill.isOpen() || named.contains(bill.id()))
                        .toList(),
                today);
        timeline.catchUp();
        return timeline;
    }

    Timeline whole(LocalDate today) {
        return new Timeline(subscription, CONTEXT, periods.values(), bills.values(), today);
    }

    /** Gives the events that it sends. */
    List<Change> store(Timeline timeline) {
        timeline.catchUp();
        subscription = timeline.subscription();
        for (Change change : timeline.changes()) {
            if (change instanceof Change.OfPeriod period) {
                assertThat(period.before())
                        .as("the stored period")
                        .isEqualTo(periods.put(period.after().number(), period.after()));
            } else if (change instanceof Change.OfBill bill) {
                bills.put(bill.after().id(), bill.after());
            }
        }
        assertThat(bills.values().stream()
                        .filter(bill -> bill.periodId() != null && bill.status() != Bill.Status.CANCELLED)
                        .map(Bill::periodId))
                .as("the periods of live bills")
                .doesNotHaveDuplicates();
        return timeline.changes();
    }
}
