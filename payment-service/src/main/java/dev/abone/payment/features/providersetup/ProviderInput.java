package dev.abone.payment.features.providersetup;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.runtime.input.Scalars;
import dev.abone.runtime.json.Json;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ProviderInput(
        boolean active,
        boolean isDefault,

        @Schema(description = "Uses the provider's sandbox.")
        boolean testMode,

        @Schema(description = "All of the provider's credential_names. They are stored encrypted and never shown.")
        @Size(max = 10)
        @Nullable
        Map<String, @NotBlank @Size(max = Limits.LINE) String> credentials,

        @NotNull @PositiveOrZero @DecimalMax("100") @Digits(integer = 3, fraction = 4)
        BigDecimal feePercent,

        @Schema(description = "On each payment, by currency.") @NotNull @Size(max = Limits.ITEMS)
        Map<String, @NotNull @PositiveOrZero BigDecimal> fixedFees,

        @Schema(description = "For all replicas together. null is the provider's usual pace.")
        @Min(6)
        @Max(60_000)
        @Nullable
        Integer requestsPerMinute,

        @Schema(description = "The most that a checkout in lira offers. 1 is none. The law limits them by sector.")
        @Min(1)
        @Max(12)
        int mostInstalments,

        @Schema(
                description =
                        "Its transactions and payouts are read daily, from this day on. null, the default, reads none.")
        @Nullable
        LocalDate reconcileFrom,

        @Schema(description = "Goes on although saved cards and past payments belong to another account or mode.")
        @Nullable
        Boolean confirmAccountChange)
        implements Input {

    ProviderAccount applyTo(ProviderAccount before, UnaryOperator<String> seal) {
        List<String> names = before.name().credentials();
        if (credentials != null && !credentials.keySet().equals(Set.copyOf(names))) {
            throw Problem.invalid("credentials", "must have exactly: " + String.join(", ", names));
        }
        if (active && credentials == null && before.sealedCredentials() == null && !names.isEmpty()) {
            throw Problem.invalid("credentials", "are required before the provider is active");
        }
        fixedFees.forEach((code, fee) ->
                Money.given("fixed_fees." + code, fee, Scalars.given("fixed_fees", Currency.class, code)));
        return before.with()
                .active(active)
                .isDefault(isDefault && active)
                .testMode(testMode)
                .sealedCredentials(
                        credentials == null ? before.sealedCredentials() : seal.apply(Json.write(credentials)))
                .feePercent(feePercent)
                .fixedFees(fixedFees)
                .requestsPerMinute(requestsPerMinute)
                .mostInstalments(mostInstalments)
                .reconcileFrom(reconcileFrom)
                .build();
    }

    @Override
    public String toString() {
        return "ProviderInput[active=" + active + "]";
    }
}
