package dev.abone.dunning.features.billingday;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.dunning.features.cases.TimerJob;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;

/** Starts billing days. */
public final class BillingRuns {
    static final Table<BillingRun> TABLE = Table.of("billing_run", BillingRun.class);

    private BillingRuns() {}

    /** Starts today, and before it every day that was missed, in order. Any number of replicas may call this at once. */
    public static Uni<Void> startDue(Tx tx) {
        return tx.lock("billing-days")
                .chain(() -> tx.first(TABLE, "true order by date desc limit 1"))
                .map(last -> last.map(run -> run.date().plusDays(1)).orElse(tx.today()))
                .invoke(first -> first.datesUntil(Dates.later(first, tx.today().plusDays(1)))
                        .forEach(day -> start(tx, day)))
                .replaceWithVoid();
    }

    /** Goes through a day again. It finds only what is still due, so nothing is billed twice. */
    static Uni<BillingRun> runAgain(Tx tx, LocalDate day) {
        if (day.isAfter(tx.today())) {
            throw Problem.invalid("date", "must not be after today, " + tx.today());
        }
        return startDue(tx).chain(() -> on(tx, day)).invoke(() -> announce(tx, day));
    }

    static Uni<BillingRun> on(Sql sql, LocalDate day) {
        return sql.first(TABLE, "date = $1", day)
                .map(run -> run.orElseThrow(() -> Problem.notFound("billing run on", day)));
    }

    private static void start(Tx tx, LocalDate day) {
        tx.create(TABLE, BillingRun.starting(day, tx.now()), "billing_run.started");
        announce(tx, day);
    }

    private static void announce(Tx tx, LocalDate day) {
        tx.publish(BillingDayData.STARTED, new BillingDayData(day, 0, 0));
        tx.wake(TimerJob.class);
    }
}
