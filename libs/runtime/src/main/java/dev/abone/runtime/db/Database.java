package dev.abone.runtime.db;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.job.Jobs;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.runtime.trace.Traces;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.function.Function;

@Singleton
public class Database extends Sql {
    private final Pool pool;
    private final BusinessClock clock;
    private final Service service;
    private final Jobs jobs;
    private final QuickReads quick;
    private final TimeLimits limits;

    Database(Pool pool, BusinessClock clock, Settings settings, Jobs jobs, QuickReads quick) {
        this.quick = quick;
        this.pool = pool;
        this.clock = clock;
        this.service = settings.service();
        this.jobs = jobs;
        this.limits = TimeLimits.of(settings.queryTimeout());
    }

    public Uni<LocalDate> today() {
        return clock.today(this);
    }

    /** Only for a few rows by their key. See {@link QuickReads}. */
    public Sql quick() {
        return quick;
    }

    /** For work that grows with the whole business: each query has the longer time limit. */
    public Sql patient() {
        return new Sql() {
            @Override
            Uni<RowSet<Row>> send(String sql, Tuple values) {
                return pool.withTransaction(connection -> connection
                        .query(limits.raising())
                        .execute()
                        .chain(() -> connection.preparedQuery(sql).execute(values)));
            }
        };
    }

    public <T> Uni<T> transaction(Function<Tx, Uni<T>> work) {
        return transaction(Caller.SYSTEM, work);
    }

    /** The changes, their audit rows and their events commit together or not at all. After a deadlock the work is run again. */
    public <T> Uni<T> transaction(Caller caller, Function<Tx, Uni<T>> work) {
        String traceparent = TraceContext.current()
                .map(trail -> Traces.sampledOf(trail.span()))
                .orElse(null);
        return pool.withTransaction(
                        connection -> run(new Tx(connection, service, caller, jobs, limits, traceparent), work))
                .onFailure(TransientFaults::isDeadlock)
                .retry()
                .atMost(3)
                .invoke(done -> done.tx().committed())
                .map(Done::result);
    }

    /** For reading several tables as they were at one moment. It takes no lock, and can write nothing. */
    public <T> Uni<T> snapshot(Function<Tx, Uni<T>> reading) {
        return pool.withTransaction(connection -> connection
                        .query("set transaction isolation level repeatable read read only")
                        .execute()
                        .chain(() -> run(new Tx(connection, service, Caller.SYSTEM, jobs, limits, null), reading)))
                .map(Done::result);
    }

    private record Done<T>(Tx tx, T result) {}

    private <T> Uni<Done<T>> run(Tx tx, Function<Tx, Uni<T>> work) {
        return clock.today(tx)
                .invoke(tx::startOn)
                .chain(() -> work.apply(tx))
                .call(tx::beforeCommit)
                .map(result -> new Done<>(tx, result));
    }

    @Override
    Uni<RowSet<Row>> send(String sql, Tuple values) {
        return pool.preparedQuery(sql).execute(values);
    }
}
