package dev.abone.runtime.clock;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import org.jspecify.annotations.Nullable;

/** Where a sandbox's date is read and written: the database, or one of its transactions. */
public interface ClockStorage {
    Uni<RowSet<Row>> rows(String sql, @Nullable Object... values);

    Uni<Void> execute(String sql, @Nullable Object... values);
}
