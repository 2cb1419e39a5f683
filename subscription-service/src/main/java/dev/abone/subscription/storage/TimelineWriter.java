package dev.abone.subscription.storage;

import dev.abone.contracts.event.EventData;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Change;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.entity.Entity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns what the rules did to a timeline into rows, audit rows and events. */
public final class TimelineWriter {
    private TimelineWriter() {}

    /** Stores a timeline that has been caught up. */
    public static void store(Tx tx, Timeline timeline) {
        timeline.changes().forEach(change -> store(tx, timeline.subscription().id(), change));
        Subscription loaded = timeline.loaded();
        if (loaded == null) {
            tx.update(Timelines.SUBSCRIPTIONS, timeline.subscription());
        } else {
            tx.update(Timelines.SUBSCRIPTIONS, loaded, timeline.subscription());
        }
    }

    private static void store(Tx tx, UUID subscriptionId, Change change) {
        if (change instanceof Change.OfSubscription c) {
            Subscription stored = put(
                    tx,
                    Timelines.SUBSCRIPTIONS,
                    c.before(),
                    c.after(),
                    c.event().name());
            tx.publish(c.event(), stored.asEvent(tx.today()));
            History.note(tx, c);
        } else if (change instanceof Change.Extended extended) {
            History.note(tx, subscriptionId, extended);
        } else if (change instanceof Change.OfPeriod c
                && c.before() == null
                && c.after().imported()) {
            // The import is the record of these, which can be a million.
            tx.insert(Timelines.PERIODS, c.after());
        } else if (change instanceof Change.OfPeriod c) {
            put(
                    tx,
                    Timelines.PERIODS,
                    c.before(),
                    c.after(),
                    "period." + c.after().state().code());
        } else if (change instanceof Change.OfBill c) {
            put(tx, Timelines.BILLS, c.before(), c.after(), c.action());
        } else if (change instanceof Change.Notice<?> notice) {
            publish(tx, notice);
        }
    }

    private static <T extends Entity> T put(Tx tx, Table<T> table, @Nullable T before, T after, String action) {
        return before == null ? tx.create(table, after, action) : tx.change(table, before, after, action);
    }

    private static <D extends EventData> void publish(Tx tx, Change.Notice<D> notice) {
        tx.publish(notice.type(), notice.data());
    }
}
