package dev.abone.subscription.features.pricerise;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.subscription.SubscriptionFilter;
import dev.abone.subscription.model.subscription.SubscriptionFilterBuilder;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record BulkPriceInput(
        @Schema(description = "Negative lowers the prices.")
        @NotNull
        @DecimalMin("-100")
        @DecimalMax("1000")
        @Digits(integer = 4, fraction = 4)
        BigDecimal percent,

        @Schema(description = "Periods that are due from this day on get the new price. Today by default.") @Nullable
        LocalDate effectiveFrom,

        @Schema(description = "Left out, it is every subscription that has not ended.") @Valid @Nullable
        SubscriptionFilter filter,

        @Size(max = Limits.LINE) @Nullable String reason)
        implements Input {

    BulkPriceChange toChange(Caller caller, LocalDate today, Instant now) {
        if (effectiveFrom != null && effectiveFrom.isBefore(today)) {
            throw Problem.invalid("effective_from", "must not be before today, " + today);
        }
        return new BulkPriceChange(
                Ids.next(),
                1,
                percent,
                requireNonNullElse(effectiveFrom, today),
                requireNonNullElse(filter, SubscriptionFilterBuilder.builder().build()),
                requireNonNullElse(reason, "Price change of " + percent.toPlainString() + "%"),
                caller.name(),
                false,
                0,
                null,
                now);
    }
}
