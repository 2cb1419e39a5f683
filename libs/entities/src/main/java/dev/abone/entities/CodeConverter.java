package dev.abone.entities;

import dev.abone.values.code.Coded;
import jakarta.persistence.AttributeConverter;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Stores an enum as its code. */
public abstract class CodeConverter<E extends Enum<E> & Coded> implements AttributeConverter<E, String> {
    private final Class<E> type;

    protected CodeConverter(Class<E> type) {
        this.type = type;
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable E constant) {
        return constant == null ? null : constant.code();
    }

    @Override
    public @Nullable E convertToEntityAttribute(@Nullable String code) {
        return code == null
                ? null
                : EnumSet.allOf(type).stream()
                        .filter(constant -> constant.code().equals(code))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(code + " is no " + type.getSimpleName()));
    }
}
