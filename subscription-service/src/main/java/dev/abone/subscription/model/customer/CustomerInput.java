package dev.abone.subscription.model.customer;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Limits;
import dev.abone.values.input.TaxNumbers;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CustomerInput(
        @NotBlank @Size(max = Limits.NAME) String name,
        @Email @Size(max = Limits.NAME) @Nullable String email,
        @Size(max = Limits.CODE) @Nullable String phone,

        @Schema(description = "ISO 3166 alpha-2. TR by default.") @Nullable
        String country,

        @Size(max = Limits.NAME) @Nullable String state,
        @Nullable Currency currency,

        @Pattern(regexp = "[a-z]{2}([-_][A-Z]{2})?", message = "must be a language, such as tr or en-GB") @Nullable
        String locale,

        @Size(max = Limits.CODE) @Nullable String taxNumber,
        @Size(max = Limits.NAME) @Nullable String taxOffice,
        @Size(max = Limits.LINE) @Nullable String address,
        @Size(max = Limits.NAME) @Nullable String district,
        @Size(max = Limits.NAME) @Nullable String city,

        @Schema(description = "The customer's id in your own system. Unique.")
        @Size(min = 1, max = Limits.NAME)
        @Nullable
        String externalId)
        implements Input {
    private static final String HOME = "TR";

    public static CustomerInput named(String name) {
        return new CustomerInput(name, null, null, null, null, null, null, null, null, null, null, null, null);
    }

    public Customer toCustomer(UUID id, long version, Instant createdAt) {
        String countryCode = Countries.given("country", requireNonNullElse(country, HOME));
        return CustomerBuilder.builder()
                .id(id)
                .version(version)
                .name(name.strip())
                .email(email)
                .phone(phone)
                .country(countryCode)
                .state(state)
                .currency(requireNonNullElse(currency, Currency.getInstance("TRY")))
                .locale(requireNonNullElse(locale, countryCode.equals(HOME) ? "tr" : "en"))
                .taxNumber(TaxNumbers.given("tax_number", countryCode, taxNumber))
                .taxOffice(taxOffice)
                .address(address)
                .district(district)
                .city(city)
                .externalId(externalId)
                .createdAt(createdAt)
                .build();
    }
}
