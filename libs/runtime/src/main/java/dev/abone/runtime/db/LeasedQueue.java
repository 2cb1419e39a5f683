package dev.abone.runtime.db;

import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of work that is done outside a transaction, with a column that says when each row is due. Claiming a row moves that time to
 * the end of a lease, so no other replica takes it meanwhile, and it comes due again by itself if this one dies.
 */
public final class LeasedQueue<T extends Identified> {
    private static final String CLAIM = """
        with t as (
            update %1$s set %2$s = %5$s where id = any(array(
                select id from %1$s t where %3$s order by %4$s limit %6$s for no key update skip locked))
            returning *)
        """;

    private final Table<T> table;
    private final String dueColumn;
    private final String order;

    /** @param order as in {@code order by}. An index should give it, or each claim sorts all that is due */
    public LeasedQueue(Table<T> table, String dueColumn, String order) {
        table.requireNoEntity();
        this.table = table;
        this.dueColumn = dueColumn;
        this.order = order;
    }

    /** The first rows that are due and pass the filter, as they are stored with their lease, in no particular order. */
    public Uni<List<T>> claim(Sql sql, Filter which, int most, Instant now, Duration lease) {
        List<Object> values = new ArrayList<>(List.of(which.values()));
        int given = values.size();
        values.addAll(List.of(now, now.plus(lease), most));
        String due = which.sql() + " and " + dueColumn + " <= $" + (given + 1);
        String claim = CLAIM.formatted(table.name(), dueColumn, due, order, "$" + (given + 2), "$" + (given + 3));
        return sql.rows(claim + table.selectAnd(" from t"), values.toArray()).map(rows -> Sql.read(rows, table::read));
    }
}
