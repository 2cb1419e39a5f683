package dev.abone.runtime.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.deser.InstantDeserializer;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.Function;

/**
 * Reads dates and instants of the shapes that Abone writes, and leaves any other to Jackson. The JDK's general parser was a
 * quarter of the time that reading an event took.
 */
final class QuickDates extends SimpleModule {
    private static final long serialVersionUID = 1L;

    QuickDates() {
        addDeserializer(LocalDate.class, reader("0000-00-00", QuickDates::date, LocalDateDeserializer.INSTANCE));
        addDeserializer(
                Instant.class, reader("0000-00-00T00:00:00.000Z", QuickDates::instant, InstantDeserializer.INSTANT));
    }

    private static <T> JsonDeserializer<T> reader(
            String shape, Function<String, T> quick, JsonDeserializer<T> general) {
        return new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                try {
                    return in.hasToken(JsonToken.VALUE_STRING) && hasShape(in.getText(), shape)
                            ? quick.apply(in.getText())
                            : general.deserialize(in, context);
                } catch (DateTimeException outOfRange) {
                    return general.deserialize(in, context);
                }
            }
        };
    }

    private static boolean hasShape(String text, String shape) {
        boolean same = text.length() == shape.length();
        for (int i = 0; same && i < shape.length(); i++) {
            char c = text.charAt(i);
            same = shape.charAt(i) == '0' ? c >= '0' && c <= '9' : c == shape.charAt(i);
        }
        return same;
    }

    private static LocalDate date(String text) {
        return LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
    }

    private static Instant instant(String text) {
        return date(text)
                .atTime(
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, 19),
                        number(text, 20, 23) * 1_000_000)
                .toInstant(ZoneOffset.UTC);
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
