package dev.abone.common.db;

import static java.util.stream.Collectors.joining;

import dev.abone.common.json.Names;
import dev.abone.common.value.Identified;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A table whose columns are the components of a record, in snake_case; a nested record or list is a jsonb column. Rows
 * travel as JSON, so that one statement writes one row or a thousand.
 */
public final class Table<T extends Identified> {
    private final String name;
    private final Class<T> type;
    private final RecordComponent[] components;
    private final Constructor<T> constructor;
    private final Set<String> unaudited;
    private final String insert;
    private final String update;
    private final String copy;

    private Table(String name, Class<T> type, Set<String> unaudited) {
        this.name = name;
        this.type = type;
        this.components = type.getRecordComponents();
        this.constructor = canonicalConstructor(type);
        this.unaudited = unaudited;
        List<String> columns = Arrays.stream(components)
                .map(c -> '"' + Names.snakeCase(c.getName()) + '"')
                .toList();
        String given = "json_populate_recordset(null::" + name + ", $1::text::json)";
        insert = "insert into %s as t (%s) select %2$s from %s".formatted(name, String.join(", ", columns), given);
        update = "update %s t set %s from %s g where t.id = g.id".formatted(name, assignments(columns, "g"), given);
        copy = "%s on conflict (id) do update set %s where t.version < excluded.version"
                .formatted(insert, assignments(columns, "excluded"));
    }

    /** The columns in {@code unaudited} are kept out of the audit log: secrets, and mere bookkeeping. */
    public static <T extends Identified> Table<T> of(String name, Class<T> type, String... unaudited) {
        return new Table<>(name, type, Set.of(unaudited));
    }

    public String name() {
        return name;
    }

    /** The table's name as it reads in a sentence. */
    public String noun() {
        return name.replace('_', ' ');
    }

    Class<T> type() {
        return type;
    }

    Set<String> unaudited() {
        return unaudited;
    }

    T withVersion(T row, long version) {
        try {
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getName().equals("version")
                        ? version
                        : components[i].getAccessor().invoke(row);
            }
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot copy a " + noun(), e);
        }
    }

    private static <T> Constructor<T> canonicalConstructor(Class<T> type) {
        try {
            Class<?>[] parameters = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            return type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not a record", e);
        }
    }

    String select(String condition) {
        return "select row_to_json(t)::text from " + name + " t where " + condition;
    }

    String insert() {
        return insert;
    }

    String update() {
        return update;
    }

    String copy() {
        return copy;
    }

    private static String assignments(List<String> columns, String source) {
        return columns.stream()
                .filter(c -> !c.equals("\"id\""))
                .map(c -> c + " = " + source + "." + c)
                .collect(joining(", "));
    }
}
