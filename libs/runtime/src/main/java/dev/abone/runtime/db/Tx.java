package dev.abone.runtime.db;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.job.Job;
import dev.abone.runtime.job.Jobs;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.entity.Versioned;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One transaction. Writes are gathered and sent as one statement per table, before the next query or at commit. So a
 * use case stores row by row, and a batch of five hundred still costs a handful of statements.
 */
public final class Tx extends Sql {
    private static final int MANY_ROWS = 100;
    /** Foreign keys are checked at the commit, a query for each row. This has those planned once, and by the index whatever the table's size. */
    private static final String PLAN_ONCE =
            "select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('enable_seqscan', 'off', true)";

    private final SqlConnection connection;
    private final Service service;
    private final Caller caller;
    private final Jobs jobs;
    private final TimeLimits limits;
    private final Instant now = BusinessClock.now();
    private final Writes writes = new Writes();
    private final Set<Class<? extends Job>> woken = ConcurrentHashMap.newKeySet();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final @Nullable String traceparent;
    private Map<String, String> tracesByKey = Map.of();
    private @Nullable LocalDate today;

    Tx(
            SqlConnection connection,
            Service service,
            Caller caller,
            Jobs jobs,
            TimeLimits limits,
            @Nullable String traceparent) {
        this.connection = connection;
        this.service = service;
        this.caller = caller;
        this.jobs = jobs;
        this.limits = limits;
        this.traceparent = traceparent;
    }

    public Caller caller() {
        return caller;
    }

    public LocalDate today() {
        return requireNonNull(today);
    }

    public Instant now() {
        return now;
    }

    /** Stores a new record, with an audit row. */
    public <T extends Identified> T create(Table<T> table, T record, String action) {
        writes.insert(table, record);
        auditCreation(table, record, action);
        return record;
    }

    /** Stores what differs from the stored row {@code before}, under the next version and with an audit row. An unchanged record is left alone. */
    public <T extends Entity> T change(Table<T> table, T before, T after, String action) {
        if (after.equals(before)) {
            return before;
        }
        T stored = table.withVersion(after, before.version() + 1);
        List<Column> changed = table.differing(before, stored);
        writes.update(table, stored, changed);
        audit(table, before, stored, changed, action);
        return stored;
    }

    /** Locks a record and stores an edit of it, audited as {@code TABLE.updated}. */
    public <T extends Entity> Uni<T> edit(Table<T> table, UUID id, UnaryOperator<T> edit) {
        return lock(table, id).map(before -> change(table, before, edit.apply(before), table.name() + ".updated"));
    }

    /** Only for what was never part of the books. The audit row keeps what it held. */
    public <T extends Identified> Uni<Void> delete(Table<T> table, T record, String action) {
        table.requireNoEntity();
        auditDeletion(table, record, action);
        return execute("delete from " + table.name() + " where id = $1", record.id());
    }

    /** The audit row alone, for a record that Panache stores. */
    public <T extends Identified> void auditCreation(Table<T> table, T record, String action) {
        audit(table, record.id(), action, null, table.audited(record));
    }

    public <T extends Identified> void auditChange(Table<T> table, T before, T after, String action) {
        audit(table, before, after, table.differing(before, after), action);
    }

    public <T extends Identified> void auditDeletion(Table<T> table, T record, String action) {
        audit(table, record.id(), action, table.audited(record), Json.MAPPER.createObjectNode());
    }

    /** Stores a row that needs no audit: bookkeeping, or a journal that is its own record. */
    public <T extends Identified> void insert(Table<T> table, T row) {
        writes.insert(table, row);
    }

    /** Stores bookkeeping, with no audit row and no new version. */
    public <T extends Identified> void update(Table<T> table, T row) {
        writes.update(table, row, table.columns());
    }

    /** The same, where the stored row is at hand: only what differs from it is written. */
    public <T extends Identified> void update(Table<T> table, T stored, T row) {
        if (!row.equals(stored)) {
            writes.update(table, row, table.differing(stored, row));
        }
    }

    /** Keeps a copy of another service's record, unless a newer version is already kept. */
    public <T extends Identified & Versioned> void copy(Table<T> table, T row) {
        writes.copy(table, row);
    }

    public <D extends EventData> void publish(EventType<D> type, D data) {
        CloudEvent<D> event = CloudEvent.of(service, type, data, now, today());
        writes.publish(type, event, tracesByKey.getOrDefault(event.partitionkey(), traceparent));
        wake(OutboxJob.class);
    }

    /** Has the job look for work as soon as this transaction commits. */
    public void wake(Class<? extends Job> job) {
        woken.add(job);
    }

    /** For what must not count a transaction that is rolled back, such as a metric. */
    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    /** The events published from now on join these traces, each that of its key. */
    public Tx continuing(Map<String, String> traceparents) {
        tracesByKey = traceparents;
        return this;
    }

    /** Gives the rest of this transaction's queries the longer time limit, as {@link Database#patient} does. */
    public Uni<Void> bePatient() {
        return connection.query(limits.raising()).execute().replaceWithVoid();
    }

    /** Waits until no other transaction, on any replica, holds the lock of that name. */
    public Uni<Void> lock(String name) {
        return execute("select pg_advisory_xact_lock(hashtextextended($1, 0))", name);
    }

    /** Locks rows in the order of their ids, so that two batches cannot deadlock. */
    public <T extends Identified> Uni<Map<UUID, T>> lock(Table<T> table, Collection<UUID> ids) {
        return ids.isEmpty()
                ? Unis.of(new LinkedHashMap<>())
                : list(table, "id = any($1) order by id for no key update", ids).map(Identified::byId);
    }

    public <T extends Identified> Uni<T> lock(Table<T> table, UUID id) {
        return lock(table, List.of(id))
                .map(found -> Optional.ofNullable(found.get(id)).orElseThrow(() -> Problem.notFound(table.noun(), id)));
    }

    /** As {@link #lock(Table, UUID)}, and a record of a customer that the caller may not reach is not found. */
    public <T extends Identified & CustomerOwned> Uni<T> lockOwn(Table<T> table, UUID id) {
        return lock(table, id).map(found -> caller.own(Optional.of(found), table.noun(), id));
    }

    public <T extends Identified> Uni<T> lockOnly(Table<T> table) {
        return first(table, "true for no key update").map(Optional::orElseThrow);
    }

    public Uni<Void> flush() {
        return Uni.createFrom().deferred(() -> writes.sendTo(connection));
    }

    Uni<Void> beforeCommit() {
        return writes.inserted() < MANY_ROWS ? flush() : execute(PLAN_ONCE);
    }

    void committed() {
        woken.forEach(jobs::wake);
        afterCommit.forEach(Runnable::run);
    }

    void startOn(LocalDate date) {
        today = date;
    }

    @Override
    Uni<RowSet<Row>> send(String sql, Tuple values) {
        return flush().chain(() -> connection.preparedQuery(sql).execute(values));
    }

    private <T extends Identified> void audit(Table<T> table, T before, T after, List<Column> changed, String action) {
        audit(table, after.id(), action, table.audited(before, changed), table.audited(after, changed));
    }

    private void audit(
            Table<?> table, UUID recordId, String action, @Nullable ObjectNode oldValues, ObjectNode newValues) {
        writes.insert(
                AuditEntry.TABLE,
                new AuditEntry(
                        Ids.next(),
                        now,
                        caller.name(),
                        caller.requestId(),
                        action,
                        table.name(),
                        recordId,
                        oldValues,
                        newValues));
    }
}
