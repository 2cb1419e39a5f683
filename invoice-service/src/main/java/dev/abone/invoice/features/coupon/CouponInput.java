package dev.abone.invoice.features.coupon;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.tax.Validity;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CouponInput(
        @Schema(description = "It matches in any letter case.") @NotBlank @Size(max = Limits.CODE)
        String code,

        @Size(max = Limits.NAME) @Nullable String name,

        @Positive @DecimalMax("100") @Digits(integer = 3, fraction = 4) @Nullable
        BigDecimal percentOff,

        @Positive @Nullable BigDecimal amountOff,

        @Schema(description = "Needed with amount_off and minimum_amount. The coupon is then for this currency alone.")
        @Nullable
        Currency currency,

        @Positive @Nullable BigDecimal minimumAmount,
        @Nullable LocalDate validFrom,

        @Schema(description = "The last day on which it can be taken up.") @Nullable
        LocalDate validUntil,

        @Min(1) @Nullable Integer maxUses,
        @Min(1) @Nullable Integer maxUsesPerCustomer,
        @Size(max = Limits.ITEMS) @Nullable List<@NotNull UUID> planIds,

        @Schema(description = "Of lines: subscription, add_on, or your own.") @Size(max = Limits.ITEMS) @Nullable
        List<@NotBlank @Size(max = Limits.CODE) String> categories,

        @Schema(description = "once by default, or months where duration_months is given.")
        Coupon.@Nullable Lasts duration,

        @Min(1) @Max(1_200) @Nullable Integer durationMonths,
        @Nullable Boolean active)
        implements Input {

    Coupon toCoupon(UUID id, long version, int uses, Instant createdAt) {
        if ((percentOff == null) == (amountOff == null)) {
            throw Problem.invalid("percent_off", "must be given, or else amount_off, and not both");
        }
        Coupon.Lasts lasts =
                requireNonNullElse(duration, durationMonths == null ? Coupon.Lasts.ONCE : Coupon.Lasts.MONTHS);
        if ((lasts == Coupon.Lasts.MONTHS) != (durationMonths != null)) {
            throw Problem.invalid("duration_months", "goes with the duration months, and only with it");
        }
        Validity.check(validFrom, validUntil);
        return new Coupon(
                id,
                version,
                code.strip(),
                name,
                percentOff,
                currency,
                money("amount_off", amountOff),
                money("minimum_amount", minimumAmount),
                validFrom,
                validUntil,
                maxUses,
                maxUsesPerCustomer,
                requireNonNullElse(planIds, List.of()),
                requireNonNullElse(categories, List.of()),
                lasts,
                durationMonths,
                !Boolean.FALSE.equals(active),
                uses,
                createdAt);
    }

    private @Nullable Money money(String field, @Nullable BigDecimal amount) {
        if (amount != null && currency == null) {
            throw Problem.invalid("currency", "is required with " + field);
        }
        return amount == null ? null : Money.given(field, amount, requireNonNull(currency));
    }
}
