package dev.abone.runtime.input;

import static java.util.stream.Collectors.joining;

import dev.abone.values.code.Coded;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads single values from clients' text, the same way in bodies and in URLs. */
public final class Scalars {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
    private static final Pattern DATE = Pattern.compile("(19|20|21)\\d\\d-\\d\\d-\\d\\d");

    private Scalars() {}

    /** For a value that came as text in {@code field}. */
    public static <T> T given(String field, Class<T> type, String text) {
        return parse(type, text).orElseThrow(() -> Problem.invalid(field, expectation(type)));
    }

    /** The value of that type, or empty when the text is not one. */
    static <T> Optional<T> parse(Class<T> type, String text) {
        try {
            return Optional.ofNullable(type.cast(parseOrNull(type, text)));
        } catch (IllegalArgumentException | DateTimeException e) {
            return Optional.empty();
        }
    }

    private static @Nullable Object parseOrNull(Class<?> type, String text) {
        if (type == UUID.class) {
            return ID.matcher(text).matches() ? UUID.fromString(text) : null;
        }
        if (type == LocalDate.class) {
            return DATE.matcher(text).matches() ? LocalDate.parse(text) : null;
        }
        if (type == BigDecimal.class) {
            return DECIMAL.matcher(text).matches() ? new BigDecimal(new BigDecimal(text).toPlainString()) : null;
        }
        if (type == Currency.class) {
            Currency currency = Currency.getInstance(text);
            return currency.getDefaultFractionDigits() < 0 ? null : currency;
        }
        if (type == Integer.class) {
            return Integer.valueOf(text);
        }
        if (type == Boolean.class) {
            return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
        }
        return constants(type).filter(c -> c.code().equals(text)).findFirst().orElse(null);
    }

    /** What a value of that type must look like, to follow a field's name in an error. */
    static String expectation(Class<?> type) {
        if (type.isEnum()) {
            return constants(type).map(Coded::code).collect(joining(", ", "must be one of: ", ""));
        }
        return switch (type.getSimpleName()) {
            case "UUID" -> "must be a UUID";
            case "LocalDate" -> "must be a real date from 1900 to 2199, written as YYYY-MM-DD";
            case "BigDecimal" -> "must be a decimal number, such as \"149.90\"";
            case "Currency" -> "must be an ISO 4217 currency code, such as TRY";
            case "Integer", "int", "Long", "long" -> "must be a whole number within range";
            case "Boolean", "boolean" -> "must be true or false";
            case "String" -> "must be a string";
            default -> Collection.class.isAssignableFrom(type) ? "must be an array" : "must be an object";
        };
    }

    private static Stream<Coded> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants()).map(Coded.class::cast);
    }
}
