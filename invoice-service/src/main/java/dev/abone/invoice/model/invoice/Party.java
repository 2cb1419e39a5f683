package dev.abone.invoice.model.invoice;

import dev.abone.contracts.event.CustomerData;
import org.jspecify.annotations.Nullable;

/** A party's details as they stood when the invoice was issued. */
public record Party(
        String name,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String taxNumber,
        @Nullable String taxOffice,
        @Nullable String address,
        @Nullable String district,
        @Nullable String city,
        @Nullable String state,
        String country) {

    public static Party of(CustomerData c) {
        return new Party(
                c.name(),
                c.email(),
                c.phone(),
                c.taxNumber(),
                c.taxOffice(),
                c.address(),
                c.district(),
                c.city(),
                c.state(),
                c.country());
    }
}
