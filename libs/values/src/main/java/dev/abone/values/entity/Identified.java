package dev.abone.values.entity;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

public interface Identified {
    UUID id();

    static <T extends Identified> Map<UUID, T> byId(Collection<T> things) {
        Map<UUID, T> index = new LinkedHashMap<>();
        things.forEach(thing -> index.put(thing.id(), thing));
        return index;
    }
}
