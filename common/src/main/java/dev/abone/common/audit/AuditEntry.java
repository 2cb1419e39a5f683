package dev.abone.common.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.common.db.Table;
import dev.abone.common.json.Json;
import dev.abone.common.value.Identified;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Who changed what. {@code old_values} and {@code new_values} hold the fields that differ. */
public record AuditEntry(
        UUID id,
        Instant at,
        String actor,
        @Nullable String requestId,
        String action,
        String recordType,
        UUID recordId,

        @Schema(
                type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.OBJECT,
                implementation = Object.class)
        @Nullable
        ObjectNode oldValues,

        @Schema(
                type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.OBJECT,
                implementation = Object.class)
        ObjectNode newValues)
        implements Identified {
    public static final Table<AuditEntry> TABLE = Table.of("audit", AuditEntry.class);

    public record Change(@Nullable ObjectNode oldValues, ObjectNode newValues) {
        public static Change created(Object record, Set<String> unaudited) {
            ObjectNode values = Json.tree(record).remove(unaudited);
            values.removeNulls();
            return new Change(null, values);
        }

        public static Change between(Object before, Object after, Set<String> unaudited) {
            ObjectNode oldValues = Json.tree(before).remove(unaudited);
            ObjectNode newValues = Json.tree(after).remove(unaudited);
            List<String> same = oldValues
                    .propertyStream()
                    .filter(field -> field.getValue().equals(newValues.get(field.getKey())))
                    .map(Map.Entry::getKey)
                    .toList();
            return new Change(oldValues.remove(same), newValues.remove(same));
        }
    }
}
