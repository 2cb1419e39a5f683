package dev.abone.entities;

import dev.abone.runtime.json.Json;
import java.util.List;

public abstract class JsonListConverter<T> extends JsonConverter<List<T>> {
    protected JsonListConverter(Class<T> element) {
        super(Json.typeOf(List.class, element));
    }
}
