package dev.abone.subscription.customer;

import dev.abone.common.event.CustomerData;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@RecordBuilder
public record Customer(
        UUID id,
        long version,
        String name,
        @Nullable String email,
        @Nullable String phone,
        String country,
        @Nullable String state,
        Currency currency,
        String locale,
        @Nullable String taxNumber,
        @Nullable String taxOffice,
        @Nullable String address,
        @Nullable String district,
        @Nullable String city,
        @Nullable String externalId,
        Instant createdAt)
        implements Entity, CustomerOwned {

    @Override
    public UUID customerId() {
        return id;
    }

    CustomerData asEvent() {
        return new CustomerData(
                id,
                version,
                name,
                email,
                phone,
                country,
                state,
                currency,
                locale,
                taxNumber,
                taxOffice,
                address,
                district,
                city,
                externalId);
    }
}
