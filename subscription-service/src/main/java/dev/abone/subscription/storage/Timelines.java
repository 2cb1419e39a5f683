package dev.abone.subscription.storage;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.rules.timeline.TimelineContext;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Load, decide, store: runs rules on timelines, under their subscriptions' row locks. */
@Singleton
public class Timelines {
    public static final Table<Subscription> SUBSCRIPTIONS =
            Table.of("subscription", Subscription.class, "next_number", "next_run_on");
    public static final Table<PeriodRecord> PERIODS = Table.of("period", PeriodRecord.class, "coverage");
    public static final Table<Bill> BILLS =
            Table.of("bill", Bill.class, "period_start", "request", "carried", "invoice_version", "closed_on");

    /** The condition for a subscription that has not ended. */
    public static final String LIVE = "status not in ('cancelled', 'expired')";

    private final TimelineLoader loader;

    Timelines(TimelineLoader loader) {
        this.loader = loader;
    }

    public Uni<Subscription> start(Tx tx, Subscription subscription) {
        return context(tx, subscription).chain(found -> save(tx, Timeline.start(subscription, found, tx.today())));
    }

    public Uni<TimelineContext> context(Sql sql, Subscription subscription) {
        return loader.context(sql, List.of(subscription)).map(of -> of.apply(subscription));
    }

    /** Locks a subscription that the caller may reach, and brings it up to today. */
    public Uni<Timeline> lock(Tx tx, UUID id) {
        return tx.lockOwn(SUBSCRIPTIONS, id)
                .chain(subscription -> loader.load(tx, List.of(subscription), List.of(), tx.today()))
                .map(timelines -> timelines.get(0))
                .invoke(Timeline::catchUp);
    }

    /** Applies a rule to one subscription. */
    public Uni<Subscription> apply(Tx tx, UUID id, Consumer<Timeline> rule) {
        return lock(tx, id).invoke(rule).chain(timeline -> save(tx, timeline));
    }

    /** Applies a rule to the timeline of each thing's subscription. {@code billIds} are loaded even if they are closed. */
    public <T> Uni<Void> applyEach(
            Tx tx,
            List<T> things,
            Function<T, UUID> subscriptionOf,
            Collection<UUID> billIds,
            BiConsumer<Timeline, T> rule) {
        Map<UUID, List<T>> bySubscription = things.stream().collect(groupingBy(subscriptionOf));
        return tx.lock(SUBSCRIPTIONS, bySubscription.keySet())
                .invoke(found -> requireAll(bySubscription.keySet(), found))
                .chain(found -> loader.load(tx, found.values(), billIds, tx.today()))
                .invoke(timelines -> timelines.forEach(timeline -> {
                    timeline.catchUp();
                    requireNonNull(bySubscription.get(timeline.subscription().id()))
                            .forEach(thing -> rule.accept(timeline, thing));
                    timeline.catchUp();
                    TimelineWriter.store(tx, timeline);
                }))
                .replaceWithVoid();
    }

    public Uni<Subscription> save(Tx tx, Timeline timeline) {
        timeline.catchUp();
        TimelineWriter.store(tx, timeline);

        return Constraints.refusing("one_live_subscription_per_site", Timelines::siteTaken, tx.flush())
                .replaceWith(timeline.subscription());
    }

    public static Uni<Void> requireFreeSite(Tx tx, Subscription subscription) {
        return tx.exists("select from subscription where site_id = $1 and " + LIVE, subscription.siteId())
                .chain(taken -> taken ? Uni.createFrom().failure(siteTaken()) : Unis.done());
    }

    private static Problem siteTaken() {
        return Problem.conflict("site_has_subscription", "The site already has a subscription that has not ended.");
    }

    private static void requireAll(Set<UUID> ids, Map<UUID, Subscription> found) {
        for (UUID id : ids) {
            if (!found.containsKey(id)) {
                throw Problem.notFound("subscription", id);
            }
        }
    }
}
