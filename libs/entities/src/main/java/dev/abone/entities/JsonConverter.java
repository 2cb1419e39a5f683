package dev.abone.entities;

import com.fasterxml.jackson.databind.JavaType;
import dev.abone.runtime.json.Json;
import jakarta.persistence.AttributeConverter;

/** Stores a map or a record in Abone's JSON. It travels as text, as a list does in {@link JsonListConverter}. */
public abstract class JsonConverter<T> implements AttributeConverter<T, String> {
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
