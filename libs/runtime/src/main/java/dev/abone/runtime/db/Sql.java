package dev.abone.runtime.db;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.clock.ClockStorage;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Identified;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Queries, on the pool ({@link Database}) or inside a transaction ({@link Tx}). Values are always bound, never spliced. */
public abstract class Sql implements ClockStorage {
    abstract Uni<RowSet<Row>> send(String sql, Tuple values);

    @Override
    public Uni<RowSet<Row>> rows(String sql, @Nullable Object... values) {
        Tuple tuple = Tuple.tuple();
        for (Object value : values) {
            tuple.addValue(bind(value));
        }
        return send(sql, tuple);
    }

    @Override
    public Uni<Void> execute(String sql, @Nullable Object... values) {
        return rows(sql, values).replaceWithVoid();
    }

    /** The number that a query gives as its one value. */
    public Uni<Long> number(String sql, @Nullable Object... values) {
        return rows(sql, values).map(rows -> rows.iterator().next().getLong(0));
    }

    /** The ids that a query gives as its one column, in a set of the caller's own. */
    public Uni<Set<UUID>> ids(String sql, @Nullable Object... values) {
        return rows(sql, values).map(rows -> {
            Set<UUID> ids = new HashSet<>();
            rows.forEach(row -> ids.add(row.getUUID(0)));
            return ids;
        });
    }

    public Uni<Boolean> exists(String sql, @Nullable Object... values) {
        return rows("select exists (" + sql + ")", values)
                .map(rows -> rows.iterator().next().getBoolean(0));
    }

    /** Any query, or a change with {@code returning}, read into records by column name. */
    public <T> Uni<List<T>> query(Class<T> type, String sql, @Nullable Object... values) {
        return rows("with q as (" + sql + ") select row_to_json(q)::text from q", values)
                .map(rows -> read(rows, row -> Json.read(row.getString(0), type)));
    }

    /** The condition may go on with {@code order by}, {@code limit} and a lock. The table's alias is {@code t}. */
    public <T extends Identified> Uni<List<T>> list(Table<T> table, String condition, @Nullable Object... values) {
        return rows(table.select(condition), values).map(rows -> read(rows, table::read));
    }

    public <T extends Identified> Uni<Optional<T>> first(Table<T> table, String condition, @Nullable Object... values) {
        return list(table, condition, values).map(found -> found.stream().findFirst());
    }

    /** The one row of a table of settings. */
    public <T extends Identified> Uni<T> only(Table<T> table) {
        return first(table, "true").map(Optional::orElseThrow);
    }

    public <T extends Identified> Uni<Optional<T>> find(Table<T> table, UUID id) {
        return first(table, "id = $1", id);
    }

    public <T extends Identified> Uni<T> get(Table<T> table, UUID id) {
        return find(table, id).map(found -> found.orElseThrow(() -> Problem.notFound(table.noun(), id)));
    }

    /** As {@link #get}, and a record of a customer that the caller may not reach is not found. */
    public <T extends Identified & CustomerOwned> Uni<T> getOwn(Caller caller, Table<T> table, UUID id) {
        return find(table, id).map(found -> caller.own(found, table.noun(), id));
    }

    public <T extends Identified> Uni<Map<UUID, T>> byIds(Table<T> table, Collection<UUID> ids) {
        return ids.isEmpty()
                ? Uni.createFrom().item(new LinkedHashMap<>())
                : list(table, "id = any($1)", ids).map(Identified::byId);
    }

    /** Newest first. */
    public <T extends Identified> Uni<Page<T>> page(Table<T> table, Filter filter, PageRequest request) {
        int limit = request.limit();
        filter.where("id < ?", request.cursorId());
        return list(table, filter.sql() + " order by id desc limit " + (limit + 1), filter.values())
                .map(found -> Page.cut(found, limit, row -> row.id().toString()));
    }

    static <T> List<T> read(RowSet<Row> rows, Function<Row, T> record) {
        List<T> records = new ArrayList<>(rows.size());
        for (Row row : rows) {
            records.add(record.apply(row));
        }
        return records;
    }

    private static @Nullable Object bind(@Nullable Object value) {
        if (value instanceof Collection<?> many) {
            // An empty collection does not say what it is of, and is taken for one of ids.
            return many.stream().allMatch(UUID.class::isInstance)
                    ? many.stream().map(UUID.class::cast).toArray(UUID[]::new)
                    : many.stream().map(one -> String.valueOf(bind(one))).toArray(String[]::new);
        }
        if (value instanceof Coded coded) {
            return coded.code();
        }
        if (value instanceof Currency currency) {
            return currency.getCurrencyCode();
        }
        return value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value;
    }
}
