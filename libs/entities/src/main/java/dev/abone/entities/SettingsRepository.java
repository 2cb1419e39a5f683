package dev.abone.entities;

import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Entity;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Stores a table of settings, whose one row a migration has made. */
public abstract class SettingsRepository<R extends Entity, E extends RecordEntity<R>> extends AuditedRepository<R, E> {
    protected SettingsRepository(Sessions sessions, Table<R> table, Supplier<E> blank) {
        super(sessions, table, blank);
    }

    /** Locks the row and stores an edit of it, audited as {@code settings.updated}. */
    public Uni<R> edit(Tx tx, UnaryOperator<R> edit) {
        return editLocked(tx, this::lockedRow, edit, "settings.updated");
    }

    protected Uni<E> lockedRow() {
        return findAll().withLock(LockModeType.PESSIMISTIC_WRITE).singleResult();
    }
}
