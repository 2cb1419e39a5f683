package dev.abone.common.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

public record CustomerData(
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
        @Nullable String externalId)
        implements EventData.OfCustomer {
    public static final EventType<CustomerData> CREATED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.created", CustomerData.class);
    public static final EventType<CustomerData> UPDATED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.updated", CustomerData.class);

    @Override
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public UUID customerId() {
        return id;
    }
}
