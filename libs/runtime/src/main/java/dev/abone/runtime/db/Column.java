package dev.abone.runtime.db;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JavaType;
import dev.abone.runtime.json.FieldNames;
import dev.abone.runtime.json.Json;
import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One component of a record, and how it travels to its column and back. What is no plain value travels as JSON. */
final class Column {
    /**
     * @param wire the Java type that the driver sends
     * @param read gets the value that the driver gives, and the row's currency
     */
    private record Kind(
            String sqlType,
            Class<?> wire,
            Function<Object, Object> write,
            BiFunction<Object, @Nullable Currency, @Nullable Object> read) {
        static Kind asIs(String sqlType, Class<?> wire) {
            return new Kind(sqlType, wire, value -> value, (value, currency) -> value);
        }

        static Kind asText(
                String sqlType,
                Function<Object, String> write,
                BiFunction<String, @Nullable Currency, @Nullable Object> read) {
            return new Kind(
                    sqlType, String.class, write::apply, (value, currency) -> read.apply((String) value, currency));
        }
    }

    private final String name;
    private final Method accessor;
    private final Kind kind;

    Column(RecordComponent component) {
        this.name = FieldNames.snakeCase(component.getName());
        this.accessor = component.getAccessor();
        this.accessor.setAccessible(true);
        this.kind = kindOf(component.getType(), component.getGenericType());
    }

    String name() {
        return name;
    }

    String quoted() {
        return '"' + name + '"';
    }

    /** What a query asks for, of the table {@code t}. */
    String selected() {
        String text = "t." + quoted() + (kind.wire() == String.class || isJson() ? "::text" : "");
        return isJson() ? "convert_to(" + text + ", 'UTF8')" : text;
    }

    /** The type of the parameter that holds this column of many rows. */
    String arrayType() {
        if (isJson()) {
            return "bytea[]";
        }
        return kind.wire() == String.class ? "text[]" : kind.sqlType() + "[]";
    }

    /** Its value among those parameters' rows, {@code g}. */
    String given() {
        return (isJson() ? "convert_from(g." + quoted() + ", 'UTF8')" : "g." + quoted()) + "::" + kind.sqlType();
    }

    private boolean isJson() {
        return kind.wire() == Buffer.class;
    }

    @Nullable
    Object of(Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + name, e);
        }
    }

    Object[] array(Collection<?> records) {
        Object[] values = (Object[]) Array.newInstance(kind.wire(), records.size());
        int index = 0;
        for (Object record : records) {
            Object value = of(record);
            values[index++] = value == null ? null : kind.write().apply(value);
        }
        return values;
    }

    @Nullable
    Object read(Row row, int index, @Nullable Currency currency) {
        Object value = row.getDelegate().getValue(index);
        return value == null ? null : kind.read().apply(value, currency);
    }

    private static Kind kindOf(Class<?> type, Type generic) {
        if (Coded.class.isAssignableFrom(type)) {
            Map<String, Object> constants = Arrays.stream(type.getEnumConstants())
                    .collect(toMap(constant -> ((Coded) constant).code(), constant -> constant));
            return Kind.asText(
                    "text",
                    value -> ((Coded) value).code(),
                    (code, currency) ->
                            requireNonNull(constants.get(code), () -> code + " is no " + type.getSimpleName()));
        }
        return switch (type.getName()) {
            case "java.lang.String" -> Kind.asIs("text", String.class);
            case "java.util.UUID" -> Kind.asIs("uuid", UUID.class);
            case "java.time.LocalDate" -> Kind.asIs("date", LocalDate.class);
            case "boolean", "java.lang.Boolean" -> Kind.asIs("boolean", Boolean.class);
            case "int", "java.lang.Integer" ->
                new Kind(
                        "integer",
                        Integer.class,
                        value -> value,
                        (value, currency) -> Math.toIntExact(((Number) value).longValue()));
            case "long", "java.lang.Long" ->
                new Kind("bigint", Long.class, value -> value, (value, currency) -> ((Number) value).longValue());
            case "java.time.Instant" ->
                new Kind(
                        "timestamptz",
                        OffsetDateTime.class,
                        value -> ((Instant) value).atOffset(ZoneOffset.UTC),
                        (value, currency) -> ((OffsetDateTime) value).toInstant());
            case "java.util.Currency" ->
                Kind.asText("text", Object::toString, (code, currency) -> Currency.getInstance(code));
            case "java.math.BigDecimal" ->
                Kind.asText(
                        "numeric",
                        value -> ((BigDecimal) value).toPlainString(),
                        (text, currency) -> new BigDecimal(text));
            case "dev.abone.values.money.Money" ->
                Kind.asText(
                        "numeric",
                        value -> ((Money) value).amount().toPlainString(),
                        (text, currency) -> new Money(
                                new BigDecimal(text), requireNonNull(currency, "an amount has no currency beside it")));
            default -> json(Json.MAPPER.constructType(generic));
        };
    }

    private static Kind json(JavaType type) {
        boolean isList = type.hasRawClass(List.class);
        return new Kind(
                "json",
                Buffer.class,
                value -> (isList && ((List<?>) value).isEmpty()) ? Buffer.buffer("[]") : Json.utf8(value),
                (json, currency) -> (isList && ((Buffer) json).length() == "[]".length())
                        ? List.of()
                        : Json.read((Buffer) json, type, currency));
    }
}
