package dev.abone.runtime.json;

import com.fasterxml.jackson.annotation.JsonValue;

/** Jackson's view of {@link Coded}. The OpenAPI scanner cannot follow the annotation on an inherited method. */
public interface ByCode {
    @JsonValue
    String code();
}
