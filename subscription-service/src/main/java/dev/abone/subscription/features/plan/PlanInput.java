package dev.abone.subscription.features.plan;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record PlanInput(
        @NotBlank @Size(max = Limits.CODE) String code,
        @NotBlank @Size(max = Limits.NAME) String name,
        @Size(max = Limits.NOTES) @Nullable String description,

        @Schema(description = "Left out, the plan is offered everywhere.") @Nullable
        String country,

        @Schema(description = "TRY by default.") @Nullable Currency currency,

        @Schema(description = "By cycle. A price of 0 makes a free plan.") @NotEmpty
        Map<String, @NotNull @PositiveOrZero BigDecimal> prices,

        @Min(0) @Max(Limits.DAYS) int trialDays,
        @Size(max = Limits.CODE) @Nullable String dunningPolicy,

        @Schema(description = "In place of the days that the policy waits before its last step.")
        @Min(0)
        @Max(Limits.DAYS)
        @Nullable
        Integer graceDays,

        @Schema(description = "-1 is unlimited.") @Size(max = Limits.ITEMS) @Nullable
        Map<@NotBlank @Size(max = Limits.CODE) String, @NotNull @Min(-1) @Max(Limits.UNITS) Long> limits,

        @Size(max = Limits.ITEMS) @Nullable List<@NotBlank @Size(max = Limits.NAME) String> features,

        @Schema(description = "Units of usage a period; -1 is unlimited.") @Min(-1) @Max(Limits.UNITS)
        long quota,

        boolean archived)
        implements Input {

    Plan toPlan(UUID id, long version, Instant createdAt) {
        Currency money = requireNonNullElse(currency, Currency.getInstance("TRY"));
        List<String> cycles = Arrays.stream(Cycle.values()).map(Cycle::code).toList();
        Map<String, Money> byCycle = new TreeMap<>();
        prices.forEach((cycle, price) -> {
            if (!cycles.contains(cycle)) {
                throw Problem.invalid("prices", "must have cycles as its keys: " + String.join(", ", cycles));
            }
            byCycle.put(cycle, Money.given("prices." + cycle, price, money));
        });
        return new Plan(
                id,
                version,
                code.strip(),
                name.strip(),
                description,
                country == null ? null : Countries.given("country", country),
                money,
                byCycle,
                trialDays,
                dunningPolicy,
                graceDays,
                new TreeMap<>(requireNonNullElse(limits, Map.of())),
                features == null ? List.of() : features.stream().distinct().toList(),
                quota,
                archived,
                createdAt);
    }
}
