package dev.abone.runtime.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.abone.values.code.Coded;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * JSON as Abone writes it, in answers, events and rows: snake_case, ISO dates, decimals as strings. Reading is tolerant
 * of fields that a newer version added; what clients send is read by {@code StrictJson} instead.
 */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .addModule(new JavaTimeModule())
            .addModule(new QuickDates())
            .addModule(new MoneyModule())
            .addMixIn(Coded.class, ByCode.class)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private Json() {}

    public static String write(Object value) {
        return utf8(value).toString();
    }

    /** Events and rows stay bytes all the way: turning them into strings and back was a tenth of a billing day's work in the services. */
    public static Buffer utf8(Object value) {
        try {
            return Buffer.buffer(MAPPER.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "Cannot write a " + value.getClass().getSimpleName(), e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json, MAPPER.constructType(type));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // Jackson's JavaType has no type parameter to carry it.
    public static <T> T read(String json, JavaType type) {
        return read(Buffer.buffer(json), type, null);
    }

    /** {@code currency} is that of amounts that have none of their own beside them. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public static <T> T read(Buffer utf8, JavaType type, @Nullable Currency currency) {
        byte[] json = utf8.getBytes();
        ObjectReader reader = currency == null
                ? MAPPER.readerFor(type)
                : MAPPER.readerFor(type).withAttribute(Currency.class, currency);
        try {
            return reader.withAttribute(MoneyModule.IN_ONE_PASS, true).readValue(json);
        } catch (IOException inOnePass) {
            return lookingAhead(json, reader);
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    private static <T> T lookingAhead(byte[] json, ObjectReader reader) {
        try {
            return reader.readValue(json);
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e.getMessage();
            throw new IllegalArgumentException(
                    "Cannot read a " + reader.getValueType().getRawClass().getSimpleName() + ": " + cause, e);
        }
    }

    /** The type {@code container<element>}, such as a list or a page. */
    public static JavaType typeOf(Class<?> container, Class<?> element) {
        return MAPPER.getTypeFactory().constructParametricType(container, element);
    }

    public static ObjectNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }
}
