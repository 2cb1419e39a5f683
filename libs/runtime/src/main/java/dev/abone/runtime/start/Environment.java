package dev.abone.runtime.start;

import java.util.Map;
import java.util.Optional;

/** The process's variables. A blank one counts as not set, as Compose passes those that its own environment lacks. */
record Environment(Map<String, String> variables) {
    Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    boolean has(String name) {
        return get(name).isPresent();
    }
}
