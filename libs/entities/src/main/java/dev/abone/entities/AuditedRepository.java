package dev.abone.entities;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.entity.Entity;
import dev.abone.values.problem.Problem;
import io.quarkus.hibernate.reactive.panache.PanacheQuery;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Stores records through Panache, with the verbs and the audit rows that {@link Tx} has for a {@link Table}. Panache's own methods work
 * only inside {@link #on}.
 */
public abstract class AuditedRepository<R extends Entity, E extends RecordEntity<R>>
        implements PanacheRepositoryBase<E, UUID> {
    private static final Sort NEWEST_FIRST = Sort.descending("id");

    private record Change<T>(T before, T after) {}

    private final Sessions sessions;
    private final Table<R> table;
    private final Supplier<E> blank;

    /** @param table made by {@link Table#ofEntity} */
    protected AuditedRepository(Sessions sessions, Table<R> table, Supplier<E> blank) {
        this.sessions = sessions;
        this.table = table;
        this.blank = blank;
    }

    public Uni<Optional<R>> lookUp(Sql sql, UUID id) {
        return on(sql, () -> findById(id))
                .map(found -> Optional.ofNullable(found).map(E::toRecord));
    }

    public Uni<R> get(Sql sql, UUID id) {
        return lookUp(sql, id).map(found -> found.orElseThrow(() -> notFound(id)));
    }

    /** Newest first. */
    public Uni<Page<R>> page(Sql sql, PageRequest request) {
        int limit = request.limit();
        UUID cursor = request.cursorId();
        return records(
                        sql,
                        () -> (cursor == null ? findAll(NEWEST_FIRST) : find("id < ?1", NEWEST_FIRST, cursor))
                                .range(0, limit))
                .map(found -> Page.cut(found, limit, record -> record.id().toString()));
    }

    public Uni<R> lock(Tx tx, UUID id) {
        return on(tx, () -> locked(id)).map(E::toRecord);
    }

    public Uni<R> create(Tx tx, R record, String action) {
        return insert(tx, record).invoke(() -> tx.auditCreation(table, record, action));
    }

    /** Stores the record under its next version. An unchanged one is left alone. */
    public Uni<R> change(Tx tx, R before, R after, String action) {
        return after.equals(before)
                ? Unis.of(before)
                : store(tx, () -> locked(before.id()).map(row -> revise(row, before, after)), action);
    }

    /** Locks a record and stores an edit of it, audited as {@code TABLE.updated}. */
    public Uni<R> edit(Tx tx, UUID id, UnaryOperator<R> edit) {
        return editLocked(tx, () -> locked(id), edit, table.name() + ".updated");
    }

    /** The audit row keeps what the record held. */
    public Uni<Void> remove(Tx tx, R record, String action) {
        return on(tx, () -> delete("id", record.id()))
                .invoke(() -> tx.auditDeletion(table, record, action))
                .replaceWithVoid();
    }

    /** @param lockedRow finds the row and locks it */
    protected Uni<R> editLocked(Tx tx, Supplier<Uni<E>> lockedRow, UnaryOperator<R> edit, String action) {
        return store(
                tx,
                () -> lockedRow.get().map(row -> {
                    R before = row.toRecord();
                    return revise(row, before, edit.apply(before));
                }),
                action);
    }

    /** With no audit row. */
    protected Uni<R> insert(Tx tx, R record) {
        E entity = blank.get();
        entity.set(record);
        return on(tx, () -> persist(entity)).replaceWith(record);
    }

    protected Uni<List<R>> records(Sql sql, Supplier<PanacheQuery<E>> query) {
        return on(sql, () -> query.get().list())
                .map(found -> found.stream().map(E::toRecord).toList());
    }

    protected <T> Uni<T> on(Sql sql, Supplier<Uni<T>> calls) {
        return sessions.on(sql, calls);
    }

    private Change<R> revise(E row, R before, R after) {
        if (after.equals(before)) {
            return new Change<>(before, before);
        }
        R next = table.withVersion(after, before.version() + 1);
        row.set(next);
        return new Change<>(before, next);
    }

    private Uni<R> store(Tx tx, Supplier<Uni<Change<R>>> changing, String action) {
        return on(tx, changing)
                .invoke(change -> {
                    if (!change.after().equals(change.before())) {
                        tx.auditChange(table, change.before(), change.after(), action);
                    }
                })
                .map(Change::after);
    }

    private Uni<E> locked(UUID id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE).onItem().ifNull().failWith(() -> notFound(id));
    }

    private Problem notFound(UUID id) {
        return Problem.notFound(table.noun(), id);
    }
}
