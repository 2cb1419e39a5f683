package dev.abone.dunning.model.policy;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record Reminder(
        @Schema(description = "Negative before the due date.") @NotNull @Min(-Limits.DAYS) @Max(Limits.DAYS)
        Integer day,

        @NotNull MailKind template,

        @Schema(description = "All kinds by default.") @Size(min = 1, max = Limits.ITEMS) @Nullable
        List<@NotBlank @Size(max = Limits.CODE) String> invoiceKinds,

        @Schema(description = "The least balance, in the invoice's currency.") @PositiveOrZero @Nullable
        BigDecimal minAmount) {

    public boolean suits(String kind, Money balance) {
        return (invoiceKinds == null || invoiceKinds.contains(kind))
                && (minAmount == null || balance.amount().compareTo(minAmount) >= 0);
    }
}
