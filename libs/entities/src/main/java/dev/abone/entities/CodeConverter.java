package dev.abone.entities;

import dev.abone.values.code.Coded;
import jakarta.persistence.AttributeConverter;
import java.util.Locale;

/** Stores an enum that is never null as its code. */
public abstract class CodeConverter<E extends Enum<E> & Coded> implements AttributeConverter<E, String> {
    private final Class<E> type;

    protected CodeConverter(Class<E> type) {
        this.type = type;
    }

    @Override
    public String convertToDatabaseColumn(E constant) {
        return constant.code();
    }

    @Override
    public E convertToEntityAttribute(String code) {
        return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
    }
}
