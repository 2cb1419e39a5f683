package dev.abone.invoice.model.invoice;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.values.input.Limits;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** With neither {@code lines} nor {@code amount}, all that is left of the invoice is credited. */
@Schema(name = "CreditNoteInput")
public record CreditInput(
        @Size(max = Limits.LINE) @Nullable String reason,
        @Size(min = 1, max = LineInput.MOST) @Nullable List<@NotNull @Valid LineCredit> lines,

        @Schema(description = "With tax. It is spread over the lines.") @Positive @Nullable
        BigDecimal amount,

        @Schema(description = "Pays back what was paid, in place of putting it on the customer's balance.")
        boolean refund)
        implements Input {

    /** With neither {@code quantity} nor {@code amount}, all that is left of the line. */
    public record LineCredit(
            @Schema(description = "The number of the invoice's line.") @NotNull
            Integer number,

            @Positive @Digits(integer = 10, fraction = 6) @Nullable
            BigDecimal quantity,

            @Schema(description = "Before tax, after discounts.") @Positive @Nullable
            BigDecimal amount) {}
}
