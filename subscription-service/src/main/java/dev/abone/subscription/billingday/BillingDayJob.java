package dev.abone.subscription.billingday;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.event.BillingDayData;
import dev.abone.common.job.Job;
import dev.abone.common.job.Steps;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.timeline.Agenda;
import dev.abone.subscription.timeline.Timeline;
import dev.abone.subscription.timeline.TimelineLoader;
import dev.abone.subscription.timeline.Timelines;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;

/** Works through the earliest unfinished billing day, a batch per transaction. Replicas share the batches. */
@Singleton
class BillingDayJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final String CLAIM =
            "next_run_on <= $1 order by next_run_on, id limit " + BATCH + " for no key update skip locked";
    private static final String FINISH = """
            update billing_day set finished = true
            where date = $1 and not finished and not exists (select from subscription where next_run_on <= $1)
            returning date, billed, errors""";

    private final Database database;
    private final Timelines timelines;
    private final TimelineLoader loader;

    BillingDayJob(Database database, Timelines timelines, TimelineLoader loader) {
        this.database = database;
        this.timelines = timelines;
        this.loader = loader;
    }

    @Override
    public Uni<Boolean> step() {
        return database.query(
                        BillingDayData.class, "select * from billing_day where not finished order by date limit 1")
                .chain(days -> days.isEmpty()
                        ? Steps.of(false)
                        : database.transaction(tx -> work(tx, days.get(0).date())));
    }

    @Override
    public Uni<Long> pending() {
        return database.number("""
                select count(*) + (select count(*) from subscription where next_run_on <= (select max(date) from billing_day where not finished))
                from billing_day where not finished""");
    }

    private Uni<Boolean> work(Tx tx, LocalDate day) {
        return tx.list(Timelines.SUBSCRIPTIONS, CLAIM, day)
                .chain(claimed -> claimed.isEmpty() ? finish(tx, day) : bill(tx, day, claimed));
    }

    private Uni<Boolean> bill(Tx tx, LocalDate day, List<Subscription> claimed) {
        return loader.load(tx, claimed, List.of(), day)
                .map(batch ->
                        batch.stream().filter(timeline -> run(tx, timeline)).toList())
                .chain(done -> tx.execute(
                        "update billing_day set billed = billed + $2, errors = errors + $3 where date = $1",
                        day,
                        done.stream()
                                .mapToLong(timeline -> timeline.newBills().size())
                                .sum(),
                        claimed.size() - done.size()))
                .replaceWith(true);
    }

    /** A subscription that the rules fail on is put off until tomorrow, so that it holds up no other. */
    private boolean run(Tx tx, Timeline timeline) {
        try {
            timeline.runAsBillingDay();
            Agenda.catchUp(timeline);
        } catch (RuntimeException e) {
            Subscription untouched = requireNonNull(timeline.loaded());
            Log.errorf(e, "Subscription %s could not be billed on %s", untouched.id(), timeline.today());
            tx.update(
                    Timelines.SUBSCRIPTIONS,
                    untouched.withNextRunOn(timeline.today().plusDays(1)));
            return false;
        }
        timelines.store(tx, timeline);
        return true;
    }

    /** Not while another transaction still holds a due subscription. */
    private static Uni<Boolean> finish(Tx tx, LocalDate day) {
        return tx.query(BillingDayData.class, FINISH, day)
                .invoke(finished -> finished.forEach(counts -> tx.publish(BillingDayData.FINISHED, counts)))
                .map(finished -> !finished.isEmpty());
    }
}
