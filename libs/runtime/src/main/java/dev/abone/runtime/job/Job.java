package dev.abone.runtime.job;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Supplier;

/**
 * Background work that is kept in the database. A {@code @Singleton} bean that implements this is run on every replica,
 * when a transaction wakes it and once a second besides, so it must claim its rows with locks.
 */
public interface Job {
    /** Does one batch, and tells whether there may be more. */
    Uni<Boolean> step();

    /** Steps that run side by side, each on a thread of its own, so that a slow one holds up no other. */
    default List<Supplier<Uni<Boolean>>> lanes() {
        return List.of(this::step);
    }

    /** A job whose work counts in the backlog. The sandbox clock moves on only when that is empty. */
    interface Counted extends Job {
        /** How much is waiting or in flight. Work that passes between two tables must be counted in one query. */
        Uni<Long> pending();
    }
}
