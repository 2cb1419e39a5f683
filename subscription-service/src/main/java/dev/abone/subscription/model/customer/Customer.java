package dev.abone.subscription.model.customer;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.event.CustomerData;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Deletable;
import dev.abone.values.entity.Entity;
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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant deletedAt,
        @Nullable Instant erasedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, Deletable, CustomerBuilder.With {

    @Override
    public boolean isDeleted() {
        return deletedAt != null;
    }

    /** With nothing left that tells who they were. */
    public Customer blanked() {
        return CustomerBuilder.builder()
                .id(id)
                .version(version)
                .name("Erased")
                .country(country)
                .currency(currency)
                .locale(locale)
                .deletedAt(deletedAt)
                .erasedAt(erasedAt)
                .createdAt(createdAt)
                .build();
    }

    public Customer requirePresent() {
        asEvent().requirePresent();
        return this;
    }

    @Override
    public UUID customerId() {
        return id;
    }

    public CustomerData asEvent() {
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
                externalId,
                deletedAt != null,
                erasedAt != null);
    }
}
