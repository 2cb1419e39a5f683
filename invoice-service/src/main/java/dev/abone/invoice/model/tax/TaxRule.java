package dev.abone.invoice.model.tax;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Every rule that fits the buyer and the day applies, the lowest {@code priority} first. */
public record TaxRule(
        UUID id,
        long version,
        String name,
        String country,
        @Nullable String state,
        BigDecimal rate,
        boolean inclusive,
        boolean compound,
        int priority,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        boolean active)
        implements Entity {

    @Schema(name = "TaxRuleInput")
    public record Form(
            @NotBlank @Size(max = Limits.CODE) String name,
            @NotNull String country,

            @Schema(description = "Left out, it is for the whole country.") @Size(min = 1, max = Limits.NAME) @Nullable
            String state,

            @NotNull @PositiveOrZero @DecimalMax("100") @Digits(integer = 3, fraction = 4)
            BigDecimal rate,

            @Schema(description = "Prices include it.") boolean inclusive,

            @Schema(description = "It is charged on the earlier rules' tax too.")
            boolean compound,

            int priority,
            @Nullable LocalDate validFrom,
            @Schema(description = "The last day.") @Nullable LocalDate validUntil,
            @Nullable Boolean active)
            implements Input {

        public TaxRule toRule(UUID id, long version) {
            Validity.check(validFrom, validUntil);
            return new TaxRule(
                    id,
                    version,
                    name.strip(),
                    Countries.given("country", country),
                    state,
                    rate,
                    inclusive,
                    compound,
                    priority,
                    validFrom,
                    validUntil,
                    !Boolean.FALSE.equals(active));
        }
    }

    boolean fits(String buyerCountry, @Nullable String buyerState, LocalDate day) {
        return active
                && country.equals(buyerCountry)
                && (state == null
                        || state.strip()
                                .equalsIgnoreCase(
                                        requireNonNullElse(buyerState, "").strip()))
                && Validity.holds(validFrom, validUntil, day);
    }
}
