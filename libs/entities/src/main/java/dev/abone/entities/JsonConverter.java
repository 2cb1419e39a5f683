package dev.abone.entities;

import com.fasterxml.jackson.databind.JavaType;
import dev.abone.runtime.json.Json;
import jakarta.persistence.AttributeConverter;

/**
 * Stores a value in Abone's JSON. Hibernate Reactive's own JSON type takes only objects, so the value travels as text, which a
 * {@code @ColumnTransformer} casts.
 */
public abstract class JsonConverter<T> implements AttributeConverter<T, String> {
    public static final String AS_JSONB = "cast(cast(? as text) as jsonb)";

    private final JavaType type;

    protected JsonConverter(JavaType type) {
        this.type = type;
    }

    @Override
    public String convertToDatabaseColumn(T value) {
        return Json.write(value);
    }

    @Override
    public T convertToEntityAttribute(String json) {
        return Json.read(json, type);
    }
}
