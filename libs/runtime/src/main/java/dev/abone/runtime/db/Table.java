package dev.abone.runtime.db;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Identified;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose columns are the components of a record, in snake_case; a nested record or list is a JSON column. Rows are sent as
 * an array for each column, so that one statement writes one row or a thousand.
 */
public final class Table<T extends Identified> {
    private final String name;
    private final List<Column> columns;
    private final Constructor<T> constructor;
    private final Set<String> unaudited;
    private final boolean ofEntity;
    private final int currencyIndex;
    private final String selected;
    private final String select;
    private final String insert;
    private final String copy;

    /** A statement with its parameters. */
    record Write(String sql, Tuple values) {}

    private Table(String name, Class<T> type, Set<String> unaudited, boolean ofEntity) {
        this.ofEntity = ofEntity;
        this.name = name;
        this.columns =
                Arrays.stream(type.getRecordComponents()).map(Column::new).toList();
        this.constructor = canonicalConstructor(type);
        this.unaudited = unaudited;
        this.currencyIndex = columns.stream().map(Column::name).toList().indexOf("currency");
        // Under their own names, those that are read as text would be sorted as text.
        selected = IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).selected() + " as c" + i)
                .collect(joining(", ", "select ", ""));
        select = selected + " from " + name + " t where ";
        insert = "insert into %s as t (%s) select %s from %s"
                .formatted(name, each(columns, Column::quoted), each(columns, Column::given), rowsOf(columns));
        copy = "%s on conflict (id) do update set %s where t.version < excluded.version"
                .formatted(insert, each(butId(columns), column -> column.quoted() + " = excluded." + column.quoted()));
    }

    /** The columns in {@code unaudited} are kept out of the audit log: secrets, and mere bookkeeping. */
    public static <T extends Identified> Table<T> of(String name, Class<T> type, String... unaudited) {
        return new Table<>(name, type, Set.of(unaudited), false);
    }

    /** A table that a Panache repository writes. This one reads it where a session is not worth its cost, and shapes its audit rows. */
    public static <T extends Identified> Table<T> ofEntity(String name, Class<T> type, String... unaudited) {
        return new Table<>(name, type, Set.of(unaudited), true);
    }

    void requireNoEntity() {
        if (ofEntity) {
            throw new IllegalStateException(name + " is written through its repository alone");
        }
    }

    public String name() {
        return name;
    }

    /** The table's name as it reads in a sentence. */
    public String noun() {
        return name.replace('_', ' ');
    }

    List<Column> columns() {
        return columns;
    }

    List<Column> differing(T before, T after) {
        return columns.stream()
                .filter(column -> !Objects.equals(column.of(before), column.of(after)))
                .toList();
    }

    /** What the audit log keeps of these columns. */
    ObjectNode audited(T record, List<Column> which) {
        ObjectNode values = Json.MAPPER.createObjectNode();
        for (Column column : which) {
            if (!unaudited.contains(column.name())) {
                values.putPOJO(column.name(), column.of(record));
            }
        }
        return values;
    }

    /** Of a whole record, less what it leaves empty. */
    ObjectNode audited(T record) {
        return audited(
                record,
                columns.stream().filter(column -> column.of(record) != null).toList());
    }

    public T withVersion(T row, long version) {
        return construct(index -> columns.get(index).name().equals("version")
                ? version
                : columns.get(index).of(row));
    }

    String select(String condition) {
        return select + condition;
    }

    /** A query of one's own, for {@link #read}. {@code rest} may begin with more columns, and must give this table the alias {@code t}. */
    public String selectAnd(String rest) {
        return selected + rest;
    }

    public T read(Row row) {
        Currency currency =
                currencyIndex < 0 ? null : (Currency) columns.get(currencyIndex).read(row, currencyIndex, null);
        return construct(index -> columns.get(index).read(row, index, currency));
    }

    Write insert(Collection<?> rows) {
        return write(insert, columns, rows);
    }

    Write copy(Collection<?> rows) {
        return write(copy, columns, rows);
    }

    /** Writing only what has changed spares the database the rest. */
    Write update(Collection<?> rows, Set<Column> changed) {
        List<Column> sent = columns.stream()
                .filter(column -> changed.contains(column) || column.name().equals("id"))
                .toList();
        return write(
                "update %s t set %s from %s where t.id = g.id"
                        .formatted(
                                name,
                                each(butId(sent), column -> column.quoted() + " = " + column.given()),
                                rowsOf(sent)),
                sent,
                rows);
    }

    private Write write(String sql, List<Column> sent, Collection<?> rows) {
        requireNoEntity();
        Tuple values = Tuple.tuple();
        sent.forEach(column -> values.addValue(column.array(rows)));
        return new Write(sql, values);
    }

    private T construct(IntFunction<@Nullable Object> value) {
        Object[] values = new Object[columns.size()];
        Arrays.setAll(values, value);
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + noun(), e);
        }
    }

    private static <T> Constructor<T> canonicalConstructor(Class<T> type) {
        try {
            Constructor<T> found = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            found.setAccessible(true);
            return found;
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not a record", e);
        }
    }

    private static String rowsOf(List<Column> sent) {
        return IntStream.range(0, sent.size())
                .mapToObj(i -> "$" + (i + 1) + "::" + sent.get(i).arrayType())
                .collect(joining(", ", "unnest(", ") g (" + each(sent, Column::quoted) + ")"));
    }

    private static List<Column> butId(List<Column> some) {
        return some.stream().filter(column -> !column.name().equals("id")).toList();
    }

    private static String each(List<Column> some, Function<Column, String> sql) {
        return some.stream().map(sql).collect(joining(", "));
    }
}
