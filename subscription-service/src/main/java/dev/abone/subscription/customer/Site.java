package dev.abone.subscription.customer;

import dev.abone.common.event.SiteData;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A place that is served: a shop, a branch, a home. */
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
        Instant createdAt)
        implements Entity, CustomerOwned {

    public SiteData snapshot() {
        return new SiteData(id, name, accountNo);
    }
}
