package dev.abone.runtime.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.json.FieldNames;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Versioned;
import dev.abone.values.problem.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON merge patch: a field that is left out stays, null clears it, and the result must be valid as a whole. */
public final class Patch implements Input {
    private final ObjectNode changes;
    private final @Nullable String ifMatch;
    private final StrictJson json;

    Patch(ObjectNode changes, @Nullable String ifMatch, StrictJson json) {
        this.changes = changes;
        this.ifMatch = ifMatch;
        this.json = json;
    }

    /** Lays the patch over the fields that {@code current} shares with {@code form}, and honours If-Match. */
    public <T extends Input> T applyTo(Versioned current, Class<T> form) {
        return applyTo(current, current.version(), form);
    }

    public <T extends Input> T applyTo(Object current, long version, Class<T> form) {
        checkVersion(version);
        List<String> editable = Arrays.stream(form.getRecordComponents())
                .map(c -> FieldNames.snakeCase(c.getName()))
                .toList();
        return json.bind(Json.tree(current).retain(editable).setAll(changes), form);
    }

    public boolean touches(String field) {
        return changes.has(field);
    }

    private void checkVersion(long version) {
        if (ifMatch == null) {
            return;
        }
        boolean matches = Arrays.stream(ifMatch.split(","))
                .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
                .anyMatch(tag -> tag.equals("*") || tag.equals(Long.toString(version)));
        if (!matches) {
            throw new Problem(412, "version_mismatch", "The record has changed: it is at version " + version + ".");
        }
    }
}
