package dev.abone.runtime.reconcile;

import dev.abone.runtime.db.Filter;
import dev.abone.values.entity.Identified;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a service's tables say of some records, to be compared with what other tables say. Each service behind the gateway has one
 * bean of this.
 */
public interface Facts {
    /** Queries by name. Each gives an {@code id} and a {@code fact} in words, and must be quick for a range of ids. */
    Map<String, String> queries();

    /** The records after one id and through another; or, with {@code ids}, just those. */
    @Schema(name = "FactRange")
    record Range(
            @Nullable UUID after,
            @Nullable UUID through,
            @Nullable List<UUID> ids) {
        Filter filter() {
            return new Filter().where("id > ?", after).where("id <= ?", through).where("id = any(?)", ids);
        }
    }

    /** @param last null where the range has no more records than were summed up */
    @Schema(name = "FactDigest")
    record Digest(String hash, @Nullable UUID last) {}

    record Fact(UUID id, String fact) implements Identified {}
}
