package dev.abone.subscription.timeline;

import dev.abone.common.event.EventData;
import dev.abone.common.event.EventType;
import dev.abone.common.event.SubscriptionData;
import dev.abone.common.value.Identified;
import dev.abone.subscription.contract.Subscription;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of one subscription, with its open bills and its periods from the current one on. The rules change it
 * in memory and it notes each change. A request and the billing day go through the same rules in this way.
 */
public final class Timeline {
    private final LocalDate today;
    private final NavigableMap<Integer, PeriodRecord> periods = new TreeMap<>();
    private final Map<UUID, Bill> bills;
    private final List<Change> changes = new ArrayList<>();
    private @Nullable Subscription loaded;
    private Subscription subscription;
    private Surroundings surroundings;
    private @Nullable LocalDate billingRun;

    public Timeline(
            Subscription subscription,
            Surroundings surroundings,
            Collection<PeriodRecord> periods,
            Collection<Bill> bills,
            LocalDate today) {
        this.loaded = subscription;
        this.subscription = subscription;
        this.surroundings = surroundings;
        this.bills = Identified.byId(bills);
        this.today = today;
        periods.forEach(period -> this.periods.put(period.number(), period));
    }

    public static Timeline start(Subscription subscription, Surroundings surroundings, LocalDate today) {
        Timeline timeline = new Timeline(subscription, surroundings, List.of(), List.of(), today);
        timeline.loaded = null;
        timeline.changes.add(new Change.OfSubscription(null, subscription, SubscriptionData.CREATED));
        return timeline;
    }

    public Subscription subscription() {
        return subscription;
    }

    /** The subscription as it is stored; null for a new one. */
    public @Nullable Subscription loaded() {
        return loaded;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public LocalDate today() {
        return today;
    }

    /** The billing day on whose behalf the rules run, if any. */
    public @Nullable LocalDate billingRun() {
        return billingRun;
    }

    public void runAsBillingDay() {
        billingRun = today;
    }

    /** A period that is billed or skipped. */
    public Optional<PeriodRecord> period(int number) {
        return Optional.ofNullable(periods.get(number))
                .filter(period -> period.state() != PeriodRecord.State.WITHDRAWN);
    }

    public List<PeriodRecord> periods() {
        return List.copyOf(periods.values());
    }

    public Optional<Bill> bill(@Nullable UUID id) {
        return Optional.ofNullable(id).map(bills::get);
    }

    public List<Bill> openBills() {
        return bills.values().stream().filter(Bill::isOpen).toList();
    }

    public boolean hasOverdueBills() {
        return openBills().stream().anyMatch(Bill::overdue);
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public long newBills() {
        return changes.stream()
                .filter(change -> change instanceof Change.OfBill bill && bill.before() == null)
                .count();
    }

    public void change(Subscription after, EventType<SubscriptionData> event) {
        if (!after.equals(subscription)) {
            Subscription before = subscription;
            subscription = after.withVersion(before.version() + 1);
            changes.add(new Change.OfSubscription(before, subscription, event));
        }
    }

    public void edit(Subscription after, Surroundings newSurroundings) {
        surroundings = newSurroundings;
        change(after, SubscriptionData.UPDATED);
    }

    /** Moves the billing day's bookmarks, which is no change to the subscription as others see it. */
    public void bookmark(int nextNumber, @Nullable LocalDate nextRunOn) {
        subscription =
                subscription.with().nextNumber(nextNumber).nextRunOn(nextRunOn).build();
    }

    public void put(PeriodRecord period) {
        PeriodRecord before = periods.get(period.number());
        PeriodRecord after = period.withVersion(before == null ? 1 : before.version() + 1);
        periods.put(after.number(), after);
        changes.add(new Change.OfPeriod(before, after));
    }

    public void put(Bill bill, String action) {
        Bill before = bills.get(bill.id());
        Bill after = bill.withVersion(before == null ? 1 : before.version() + 1);
        bills.put(after.id(), after);
        changes.add(new Change.OfBill(before, after, action));
    }

    public <D extends EventData> void announce(EventType<D> type, D data) {
        changes.add(new Change.Notice<>(type, data));
    }
}
