package dev.abone.dunning.model.policy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of {@code amount} and {@code percent}. */
public record LateFeeRule(
        @NotBlank @Size(max = Limits.CODE) String code,

        @Schema(description = "The fee's line on its invoice.") @NotBlank @Size(max = Limits.NAME)
        String description,

        @Schema(description = "After N days is on day N + 1.") @NotNull @Min(0) @Max(Limits.DAYS)
        Integer afterDays,

        @Positive @Nullable BigDecimal amount,

        @Schema(description = "Of the invoice's total, less its credit notes.")
        @Positive
        @DecimalMax("100")
        @Digits(integer = 3, fraction = 4)
        @Nullable
        BigDecimal percent,

        @Schema(description = "Limits the rule to invoices in it. Required with amount.") @Nullable
        Currency currency,

        @Schema(description = "Repeats the fee.") @Min(1) @Max(Limits.DAYS) @Nullable
        Integer everyDays,

        @Schema(description = "Required with every_days.") @Min(1) @Max(Limits.ITEMS) @Nullable
        Integer maxCount,

        @Schema(description = "Only invoices whose total is above it are fined.") @PositiveOrZero @Nullable
        BigDecimal minAmount) {

    public void check() {
        if ((amount == null) == (percent == null)) {
            throw Problem.invalid("late_fees", "must each have either amount or percent");
        }
        if (amount != null) {
            Money.given(
                    "late_fees.amount",
                    amount,
                    Optional.ofNullable(currency)
                            .orElseThrow(() -> Problem.invalid("late_fees.currency", "is required with amount")));
        }
        if ((everyDays == null) != (maxCount == null)) {
            throw Problem.invalid("late_fees.max_count", "goes with every_days, and only with it");
        }
    }

    /** Zero for an invoice that the rule is not for. */
    public Money feeOn(Money total) {
        if (total.isZero()
                || (currency != null && !currency.equals(total.currency()))
                || (minAmount != null && total.amount().compareTo(minAmount) <= 0)) {
            return Money.zero(total.currency());
        }
        return amount != null ? new Money(amount, total.currency()) : total.percent(requireNonNull(percent));
    }

    public Stream<LocalDate> occasions(LocalDate countsFrom) {
        return LongStream.range(0, requireNonNullElse(maxCount, 1))
                .mapToObj(n -> countsFrom.plusDays(afterDays + 1 + n * requireNonNullElse(everyDays, 0)));
    }
}
