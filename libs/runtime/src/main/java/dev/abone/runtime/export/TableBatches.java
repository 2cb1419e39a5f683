package dev.abone.runtime.export;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.job.Blocking;
import dev.abone.values.entity.Batches;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A table's rows for an export, to be read on a worker thread. */
public final class TableBatches {
    private TableBatches() {}

    /** The filter is asked for at once, so that a bad one is refused before the answer begins. */
    public static <R extends Identified, T extends Identified> Batches<T> of(
            Database database, Table<R> table, Supplier<Filter> which, Function<List<R>, Uni<List<T>>> show) {
        Filter unused = which.get();
        return after -> {
            Filter filter = which.get().where("id > ?", after);
            return Blocking.await(database.patient()
                    .list(table, filter.sql() + " order by id limit " + Batches.SIZE, filter.values())
                    .chain(show::apply));
        };
    }
}
