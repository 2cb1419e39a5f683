package dev.abone.subscription.features.billingday;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.job.Job;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.subscription.storage.TimelineWriter;
import dev.abone.subscription.storage.Timelines;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** Works through the earliest unfinished billing day, a batch per transaction. Replicas share the batches. */
@Singleton
class BillingDayJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final String DUE = "next_run_on <= $1 order by next_run_on, id limit " + BATCH;
    private static final String PUT_OFF = """
            with failed as (update subscription set next_run_on = $1::date + 1 where id = $2 and next_run_on <= $1 returning id)
            update billing_day set errors = errors + (select count(*) from failed) where date = $1""";
    private static final String FINISH = """
            update billing_day set finished = true
            where date = $1 and not finished and not exists (select from subscription where next_run_on <= $1)
            returning date, billed, errors""";

    private final Database database;
    private final TimelineLoader loader;

    BillingDayJob(Database database, TimelineLoader loader) {
        this.database = database;
        this.loader = loader;
    }

    @Override
    public Uni<Boolean> step() {
        return database.query(
                        BillingDayData.class, "select * from billing_day where not finished order by date limit 1")
                .chain(days ->
                        days.isEmpty() ? Unis.of(false) : work(days.get(0).date()));
    }

    @Override
    public Uni<Long> pending() {
        return database.number("""
                select count(*) + (select count(*) from subscription where next_run_on <= (select max(date) from billing_day where not finished))
                from billing_day where not finished""");
    }

    private Uni<Boolean> work(LocalDate day) {
        return database.transaction(tx -> tx.list(Timelines.SUBSCRIPTIONS, DUE + " for no key update skip locked", day)
                        .chain(claimed -> claimed.isEmpty() ? finish(tx, day) : bill(tx, day, claimed)))
                .onFailure(failure -> !TransientFaults.isPassing(failure))
                .recoverWithUni(() -> database.ids("select id from subscription where " + DUE, day)
                        .chain(ids -> Unis.inTurn(ids, id -> billAlone(day, id)))
                        .replaceWith(true));
    }

    /** After a batch has failed. The subscription at fault is put off until tomorrow, so that it holds up no other. */
    private Uni<Boolean> billAlone(LocalDate day, UUID id) {
        return database.transaction(tx -> tx.list(
                                Timelines.SUBSCRIPTIONS, "id = $2 and next_run_on <= $1 for no key update", day, id)
                        .chain(claimed -> bill(tx, day, claimed)))
                .onFailure(failure -> !TransientFaults.isPassing(failure))
                .recoverWithUni(failure -> {
                    Log.errorf(failure, "Subscription %s could not be billed on %s", id, day);
                    return database.execute(PUT_OFF, day, id).replaceWith(true);
                });
    }

    private Uni<Boolean> bill(Tx tx, LocalDate day, List<Subscription> claimed) {
        return loader.load(tx, claimed, List.of(), day)
                .invoke(batch -> batch.forEach(timeline -> run(tx, timeline)))
                .chain(batch -> tx.execute(
                        "update billing_day set billed = billed + $2 where date = $1",
                        day,
                        batch.stream()
                                .mapToLong(timeline -> timeline.newBills().size())
                                .sum()))
                .replaceWith(true);
    }

    private void run(Tx tx, Timeline timeline) {
        timeline.runAsBillingDay();
        timeline.catchUp();
        TimelineWriter.store(tx, timeline);
    }

    /** Not while another transaction still holds a due subscription. */
    private static Uni<Boolean> finish(Tx tx, LocalDate day) {
        return tx.query(BillingDayData.class, FINISH, day)
                .invoke(finished -> finished.forEach(counts -> tx.publish(BillingDayData.FINISHED, counts)))
                .map(finished -> !finished.isEmpty());
    }
}
