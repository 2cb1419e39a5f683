package dev.abone.runtime.db;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.values.entity.Identified;
import java.time.Instant;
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
}
