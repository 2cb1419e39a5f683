package dev.abone.dunning.features.cases;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Job;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Takes up the cases whose next step has come, once that day's billing run has started. */
@Singleton
public class TimerJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final String DUE = "next_action_on <= (select max(date) from billing_run where date <= $1)";

    private final Database database;
    private final Cases cases;

    TimerJob(Database database, Cases cases) {
        this.database = database;
        this.cases = cases;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.list(
                        Cases.TABLE,
                        DUE + " order by next_action_on, id limit " + BATCH + " for no key update skip locked",
                        tx.today())
                .call(due -> cases.advance(tx, Identified.byId(due), due))
                .map(due -> !due.isEmpty()));
    }

    @Override
    public Uni<Long> pending() {
        return database.today()
                .chain(today -> database.number("select count(*) from dunning_case where " + DUE, today));
    }
}
