package dev.abone.subscription.rules.timeline;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.billing.Policy;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.values.entity.Identified;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of one subscription, with its open bills and its periods from the current one on. The rules change it
 * in memory and it notes each change. A request and the billing day go through the same rules in this way:
 * {@code TimelineLoader} loads it, a rule decides, and {@code TimelineWriter} stores its {@link #changes}.
 */
public final class Timeline {
    private final LocalDate today;
    private final NavigableMap<Integer, PeriodRecord> periods = new TreeMap<>();
    private final Map<UUID, Bill> bills;
    private final ChangeLog changes = new ChangeLog();
    private @Nullable Subscription loaded;
    private Subscription subscription;
    private TimelineContext context;
    private @Nullable LocalDate billingRun;
    private @Nullable Proration proration;
    private boolean collecting = true;
    private boolean importing;

    public Timeline(
            Subscription subscription,
            TimelineContext context,
            Collection<PeriodRecord> periods,
            Collection<Bill> bills,
            LocalDate today) {
        this.loaded = subscription;
        this.subscription = subscription;
        this.context = context;
        this.bills = Identified.byId(bills);
        this.today = today;
        periods.forEach(period -> this.periods.put(period.number(), period));
    }

    /** Under a prepaid policy, a subscription that has neither a trial nor a free plan waits for its first payment. */
    public static Timeline start(Subscription given, TimelineContext context, LocalDate today) {
        boolean waits = context.policies().named(given.dunningPolicy()).prepaid()
                && given.status() == SubscriptionStatus.ACTIVE
                && given.subtotal().isPositive();
        Subscription subscription = waits ? given.withStatus(SubscriptionStatus.INCOMPLETE) : given;
        Timeline timeline = new Timeline(subscription, context, List.of(), List.of(), today);
        timeline.loaded = null;
        timeline.changes.add(new Change.OfSubscription(null, subscription, SubscriptionData.CREATED, today, null));
        return timeline;
    }

    /** Takes every step that time has brought by today. */
    public void catchUp() {
        context.agenda().catchUp(this);
    }

    /** A copy as that day's billing would leave it, if nothing else happened. Its changes are that day's alone. */
    public Timeline rehearsedUntil(LocalDate day) {
        Timeline copy = copy();
        while (copy.today.isBefore(day)) {
            copy = copy.caughtUpOn(requireNonNull(Dates.earliest(copy.subscription.nextRunOn(), day)));
        }
        return copy;
    }

    /** A copy to try something on. */
    public Timeline copy() {
        return caughtUpOn(today);
    }

    private Timeline caughtUpOn(LocalDate day) {
        Timeline copy = new Timeline(subscription, context, periods.values(), bills.values(), day);
        copy.changes.follow(orders());
        copy.catchUp();
        return copy;
    }

    public Policy policy() {
        return context.policies().named(subscription.dunningPolicy());
    }

    public Subscription subscription() {
        return subscription;
    }

    /** The subscription as it is stored; null for a new one. */
    public @Nullable Subscription loaded() {
        return loaded;
    }

    public TimelineContext context() {
        return context;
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

    public void runAsImport() {
        importing = true;
    }

    public boolean isImport() {
        return importing;
    }

    /** A period that has been dealt with. */
    public Optional<PeriodRecord> period(int number) {
        return Optional.ofNullable(periods.get(number))
                .filter(period -> period.state() != PeriodRecord.State.WITHDRAWN);
    }

    /** Periods that are long over are not loaded. */
    public boolean hasLoaded(int number) {
        return periods.containsKey(number);
    }

    public Optional<PeriodRecord> billedPeriod(int number) {
        return period(number).filter(period -> period.state() == PeriodRecord.State.BILLED);
    }

    public List<PeriodRecord> billedPeriods() {
        return periods.values().stream()
                .filter(period -> period.state() == PeriodRecord.State.BILLED)
                .toList();
    }

    public List<PeriodRecord> periods() {
        return List.copyOf(periods.values());
    }

    public Optional<Bill> bill(@Nullable UUID id) {
        return Optional.ofNullable(id).map(bills::get);
    }

    /** A period's own bill; or, where a plan change has credited all of that, the bill of the change. */
    public Optional<Bill> billOf(PeriodRecord period) {
        Optional<Bill> own = bill(period.invoiceId());
        return Stream.concat(
                        own.stream(),
                        period.coverage().stream()
                                .filter(coverage -> coverage.addOnId() == null)
                                .flatMap(coverage -> bill(coverage.invoiceId()).stream()))
                .filter(bill -> bill.status() != Bill.Status.CANCELLED)
                .findFirst()
                .or(() -> own);
    }

    public List<Bill> openBills() {
        return bills.values().stream().filter(Bill::isOpen).toList();
    }

    public boolean hasOverdueBills() {
        return openBills().stream().anyMatch(Bill::overdue);
    }

    /** No new period is invoiced while suspended, nor after the first while incomplete. */
    public boolean isHalted() {
        SubscriptionStatus status = subscription.status();
        return status == SubscriptionStatus.SUSPENDED
                || (status == SubscriptionStatus.INCOMPLETE
                        && (subscription.restart() != null || !billedPeriods().isEmpty()));
    }

    /** The scheduled plan change that was just applied. */
    public Optional<Proration> proration() {
        return Optional.ofNullable(proration);
    }

    public void noteProration(Proration applied) {
        proration = applied;
    }

    public boolean isCollecting() {
        return collecting;
    }

    /** For bills that are about to be written off: no card must be charged for them in between. */
    public void stopCollecting() {
        collecting = false;
    }

    public void change(Subscription after, EventType<SubscriptionData> event) {
        change(after, event, today, null);
    }

    /** A change that counts from a given day. */
    public void change(Subscription after, EventType<SubscriptionData> event, LocalDate day) {
        change(after, event, day, null);
    }

    /** A change that the history of terms keeps with its own reason and day. */
    public void changeTerms(Subscription after, Note note, LocalDate day) {
        change(after, SubscriptionData.UPDATED, day, note);
    }

    private void change(Subscription changed, EventType<SubscriptionData> event, LocalDate day, @Nullable Note note) {
        Subscription before = subscription;
        Subscription after = changed.derived().withVersion(before.version());
        if (!after.equals(before)) {
            before.status().requireMoveTo(after.status());
            subscription = after.withVersion(before.version() + 1);
            changes.add(new Change.OfSubscription(before, subscription, event, day, note));
        }
    }

    public void edit(Subscription after, TimelineContext newContext) {
        context = newContext;
        context.policies().named(after.dunningPolicy());
        change(after, SubscriptionData.UPDATED);
    }

    public void extended(int days, String reason) {
        changes.add(new Change.Extended(days, reason));
    }

    /** For what only follows from another change, and so needs no version or event of its own. */
    public void keepQuietly(Subscription after) {
        subscription = after;
    }

    public void addPendingLines(List<PendingLine> lines) {
        if (!lines.isEmpty()) {
            keepQuietly(
                    subscription.withPendingLines(Stream.concat(subscription.pendingLines().stream(), lines.stream())
                            .toList()));
        }
    }

    public List<PendingLine> takePendingLines(Predicate<PendingLine> chosen) {
        List<PendingLine> taken =
                subscription.pendingLines().stream().filter(chosen).toList();
        if (!taken.isEmpty()) {
            keepQuietly(subscription.withPendingLines(
                    subscription.pendingLines().stream().filter(chosen.negate()).toList()));
        }
        return taken;
    }

    /** Moves the billing day's bookmarks, which is no change to the subscription as others see it. */
    public void bookmark(int nextNumber, @Nullable LocalDate nextRunOn) {
        subscription =
                subscription.with().nextNumber(nextNumber).nextRunOn(nextRunOn).build();
    }

    public void put(PeriodRecord period) {
        PeriodRecord before = periods.get(period.number());
        if (before != null && period.withVersion(before.version()).equals(before)) {
            return;
        }
        PeriodRecord after = period.withVersion(before == null ? 1 : before.version() + 1);
        periods.put(after.number(), after);
        changes.add(new Change.OfPeriod(before, after));
    }

    /** Notes that more has been charged for days of a billed period. */
    public void cover(int number, List<Coverage> more) {
        PeriodRecord period = billedPeriod(number).orElseThrow();
        put(period.withCoverage(
                Stream.concat(period.coverage().stream(), more.stream()).toList()));
    }

    public Bill put(Bill bill, String action) {
        Bill before = bills.get(bill.id());
        Bill after = bill.withVersion(before == null ? 1 : before.version() + 1);
        bills.put(after.id(), after);
        changes.add(new Change.OfBill(before, after, action));
        return after;
    }

    public <D extends EventData> void announce(EventType<D> type, D data) {
        changes.add(new Change.Notice<>(type, data));
    }

    public List<Change> changes() {
        return changes.all();
    }

    public List<Bill> newBills() {
        return changes.newBills();
    }

    /** What it has asked of the invoice service since it was loaded; for a copy, after what its original has. */
    public List<BillOrder> orders() {
        return changes.orders(today);
    }
}
