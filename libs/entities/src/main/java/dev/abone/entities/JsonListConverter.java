package dev.abone.entities;

import dev.abone.runtime.json.Json;
import jakarta.persistence.AttributeConverter;
import java.util.List;

/**
 * Stores a list in Abone's JSON. Hibernate Reactive's own JSON type takes only objects, so the list travels as text, which a
 * {@code @ColumnTransformer} casts.
 */
public abstract class JsonListConverter<T> implements AttributeConverter<List<T>, String> {
    public static final String AS_JSONB = "cast(cast(? as text) as jsonb)";

    private final Class<T> element;

    protected JsonListConverter(Class<T> element) {
        this.element = element;
    }

    @Override
    public String convertToDatabaseColumn(List<T> list) {
        return Json.write(list);
    }

    @Override
    public List<T> convertToEntityAttribute(String json) {
        return Json.read(json, Json.typeOf(List.class, element));
    }
}
