package dev.abone.contracts.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.values.entity.Deletable;
import dev.abone.values.problem.Problem;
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
        @Nullable String externalId,
        boolean deleted,
        boolean erased)
        implements EventData.OfCustomer, Deletable {
    public static final EventType<CustomerData> CREATED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.created", CustomerData.class);
    public static final EventType<CustomerData> UPDATED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.updated", CustomerData.class);

    public static final EventType<CustomerData> DELETED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.deleted", CustomerData.class);

    /** Whoever keeps a copy of the customer should erase it too. */
    public static final EventType<CustomerData> ERASED =
            new EventType<>(Topic.SUBSCRIPTION, "customer.erased", CustomerData.class);

    /** Nothing new is made for a customer who has been erased. */
    public CustomerData requirePresent() {
        if (erased) {
            throw Problem.conflict("customer_erased", "The customer has been erased.");
        }
        return this;
    }

    @Override
    public boolean isDeleted() {
        return deleted;
    }

    @Override
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public UUID customerId() {
        return id;
    }
}
