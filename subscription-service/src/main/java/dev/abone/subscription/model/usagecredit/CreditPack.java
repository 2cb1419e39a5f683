package dev.abone.subscription.model.usagecredit;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Credits for sale. The price is before tax. */
public record CreditPack(
        UUID id,
        long version,
        String name,
        long credits,
        Currency currency,
        Money price,
        @Nullable String country,
        boolean archived,
        Instant createdAt)
        implements Entity {

    @Schema(name = "CreditPackInput")
    public record Form(
            @NotBlank @Size(max = Limits.NAME) String name,
            @NotNull @Min(1) @Max(Limits.UNITS) Long credits,

            @Schema(description = "TRY by default.") @Nullable
            Currency currency,

            @NotNull @Positive BigDecimal price,

            @Schema(description = "Left out, it is offered everywhere.") @Nullable
            String country,

            boolean archived)
            implements Input {

        public CreditPack toPack(UUID id, long version, Instant createdAt) {
            Currency money = requireNonNullElse(currency, Currency.getInstance("TRY"));
            return new CreditPack(
                    id,
                    version,
                    name.strip(),
                    credits,
                    money,
                    Money.given("price", price, money),
                    country == null ? null : Countries.given("country", country),
                    archived,
                    createdAt);
        }
    }
}
