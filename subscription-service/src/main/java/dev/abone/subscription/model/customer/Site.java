package dev.abone.subscription.model.customer;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.event.SiteData;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Deletable;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A place that is served: a shop, a branch, a home. */
@RecordBuilder
public record Site(
        UUID id,
        long version,
        UUID customerId,
        String name,
        @Nullable String accountNo,
        @Nullable String address,
        @Nullable String district,
        @Nullable String city,
        @Nullable String phone,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant deletedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, Deletable, SiteBuilder.With {

    @Override
    public boolean isDeleted() {
        return deletedAt != null;
    }

    public SiteData snapshot() {
        return new SiteData(id, name, accountNo);
    }
}
