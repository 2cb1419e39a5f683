package dev.abone.runtime.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.abone.runtime.json.FieldNames;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** A record's fields as JSON has them. Used only while a service is built. */
record RecordFields(String name, boolean generic, Map<String, Presence> fields) {
    enum Presence {
        ALWAYS,
        NULLABLE,
        /** Left out where it has no value. */
        OPTIONAL,
        /** An {@code isOpen()}, which the scanner takes for a field and Jackson does not. */
        NEVER
    }

    static List<RecordFields> allIn(IndexView index) {
        return index.getKnownClasses().stream()
                .filter(type -> type.isRecord() && type.name().toString().startsWith("dev.abone."))
                .map(RecordFields::load)
                .map(RecordFields::of)
                .toList();
    }

    /** The scanner names a generic record after its argument too: PageInvoice. */
    boolean isCalled(String schemaName) {
        return generic ? schemaName.startsWith(name) : schemaName.equals(name);
    }

    private static RecordFields of(Class<?> type) {
        Schema schema = type.getAnnotation(Schema.class);
        String name = (schema == null || schema.name().isEmpty()) ? type.getSimpleName() : schema.name();
        return new RecordFields(name, type.getTypeParameters().length > 0, fieldsOf(type));
    }

    private static Map<String, Presence> fieldsOf(Class<?> type) {
        Map<String, Presence> fields = new HashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                fields.putAll(fieldsOf(component.getType()));
            } else {
                fields.put(nameOf(accessor), presenceOf(accessor));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.isAnnotationPresent(JsonProperty.class)) {
                fields.put(nameOf(method), presenceOf(method));
            } else if (method.getName().matches("is[A-Z].*")) {
                fields.putIfAbsent(FieldNames.snakeCase(method.getName().substring("is".length())), Presence.NEVER);
            }
        }
        return fields;
    }

    private static String nameOf(Method accessor) {
        JsonProperty named = accessor.getAnnotation(JsonProperty.class);
        return (named == null || named.value().isEmpty()) ? FieldNames.snakeCase(accessor.getName()) : named.value();
    }

    private static Presence presenceOf(Method accessor) {
        if (accessor.isAnnotationPresent(JsonInclude.class)) {
            return Presence.OPTIONAL;
        }
        return accessor.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)
                ? Presence.NULLABLE
                : Presence.ALWAYS;
    }

    private static Class<?> load(ClassInfo type) {
        try {
            return Class.forName(
                    type.name().toString(), false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("An indexed class is missing", e);
        }
    }
}
