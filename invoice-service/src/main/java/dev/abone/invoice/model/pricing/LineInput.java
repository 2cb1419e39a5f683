package dev.abone.invoice.model.pricing;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A line as it is entered by hand. */
@RecordBuilder
public record LineInput(
        @NotBlank @Size(max = Limits.LINE) String description,
        @NotNull @PositiveOrZero BigDecimal unitPrice,

        @Positive @DecimalMax("1000000000") @Digits(integer = 10, fraction = 6) @Nullable
        BigDecimal quantity,

        @PositiveOrZero @DecimalMax("100") @Digits(integer = 3, fraction = 4) @Nullable
        BigDecimal discountPercent,

        @Schema(description = "Off the whole line.") @PositiveOrZero @Nullable
        BigDecimal discountAmount,

        @Nullable Boolean taxable,

        @Schema(description = "In place of the tax rules.")
        @PositiveOrZero
        @DecimalMax("100")
        @Digits(integer = 3, fraction = 4)
        @Nullable
        BigDecimal taxRate,

        @Schema(description = "What coupons can be limited to.") @Size(min = 1, max = Limits.CODE) @Nullable
        String category,

        @Schema(description = "With period_end, the days of service, over which its revenue is recognised.") @Nullable
        LocalDate periodStart,

        @Nullable LocalDate periodEnd)
        implements Input {
    public static final int MOST = 500;

    public static List<Charge> toCharges(List<LineInput> lines, Currency currency) {
        if (lines.size() > MOST) {
            throw Problem.invalid("lines", "must be at most " + MOST);
        }
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).toCharge("lines[" + i + "].", currency))
                .toList();
    }

    private Charge toCharge(String at, Currency currency) {
        BigDecimal units = requireNonNullElse(quantity, BigDecimal.ONE);
        Money price = Money.given(at + "unit_price", unitPrice, currency);
        Money amount = price.times(units).withinLimit(at + "quantity");
        if (discountPercent != null && discountAmount != null) {
            throw Problem.invalid(at + "discount_amount", "does not go with discount_percent");
        }
        Money discount = discountAmount == null
                ? amount.percent(requireNonNullElse(discountPercent, BigDecimal.ZERO))
                : Money.given(at + "discount_amount", discountAmount, currency);
        if (discount.compareTo(amount) > 0) {
            throw Problem.invalid(at + "discount_amount", "must not be more than the line's " + amount);
        }
        return new Charge(
                description.strip(),
                units,
                price,
                amount,
                discount,
                !Boolean.FALSE.equals(taxable),
                taxRate,
                category,
                period(at));
    }

    private @Nullable Period period(String at) {
        if (periodStart == null && periodEnd == null) {
            return null;
        }
        if (periodStart == null || periodEnd == null || periodEnd.isBefore(periodStart)) {
            throw Problem.invalid(at + "period_end", "goes with period_start, and must not be before it");
        }
        return new Period(periodStart, periodEnd);
    }
}
