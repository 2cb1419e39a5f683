package dev.abone.subscription.features.pricerise;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import dev.abone.subscription.features.subscription.SubscriptionQuery;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.terms.PriceRiseRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.SubscriptionScan;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/** Gives subscriptions their price rise, a batch per transaction, so that a restart neither loses nor repeats one. */
@Singleton
class BulkPriceJob implements Job.Counted {
    private final Database database;
    private final Timelines timelines;
    private final BulkPriceChangeRepository changes;

    BulkPriceJob(Database database, Timelines timelines, BulkPriceChangeRepository changes) {
        this.database = database;
        this.timelines = timelines;
        this.changes = changes;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.first(
                        BulkPriceChangeRepository.TABLE, "not completed order by id limit 1 for no key update")
                .chain(change -> change.isEmpty()
                        ? Unis.of(false)
                        : nextBatch(tx, change.get()).replaceWith(true)));
    }

    @Override
    public Uni<Long> pending() {
        return database.number("select count(*) from price_change where not completed");
    }

    Uni<BulkPriceChange> nextBatch(Tx tx, BulkPriceChange change) {
        return SubscriptionScan.batch(tx, filterOf(change), change.doneThrough())
                .call(batch -> timelines.applyEach(
                        tx, batch, Subscription::id, List.of(), (timeline, found) -> raise(timeline, change)))
                .chain(batch -> changes.change(tx, change, advanced(change, batch), "price_change.progressed"))
                .invoke(() -> tx.wake(BulkPriceJob.class));
    }

    /** Subscriptions that are made after the change are not part of it. */
    static Supplier<Filter> filterOf(BulkPriceChange change) {
        return () -> SubscriptionQuery.filter(change.filter())
                .where(Timelines.LIVE)
                .where("created_at <= ?", change.createdAt());
    }

    private static void raise(Timeline timeline, BulkPriceChange change) {
        if (!timeline.subscription().status().isFinal()) {
            PriceRiseRules.schedule(timeline, change.rise());
        }
    }

    private static BulkPriceChange advanced(BulkPriceChange change, List<Subscription> batch) {
        return change.with()
                .subscriptions(change.subscriptions() + batch.size())
                .doneThrough(
                        batch.isEmpty()
                                ? change.doneThrough()
                                : batch.get(batch.size() - 1).id())
                .completed(batch.size() < SubscriptionScan.BATCH)
                .build();
    }
}
