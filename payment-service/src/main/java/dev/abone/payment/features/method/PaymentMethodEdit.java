package dev.abone.payment.features.method;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

public record PaymentMethodEdit(
        @Size(max = Limits.NAME) @Nullable String label,
        boolean isDefault,
        @Size(max = Limits.NAME) @Nullable String cardHolder,
        @Min(1) @Max(12) @Nullable Integer cardExpMonth,
        @Min(2000) @Max(2199) @Nullable Integer cardExpYear,
        @Size(max = Limits.NAME) @Nullable String bankName)
        implements Input {

    PaymentMethod applyTo(PaymentMethod method) {
        if (method.deletedAt() != null) {
            throw Problem.conflict("payment_method_deleted", "The payment method has been deleted.");
        }
        if (method.isDefault() && !isDefault) {
            throw Problem.invalid("is_default", "is changed by making another method the default");
        }
        return method.with()
                .label(label)
                .isDefault(isDefault)
                .cardHolder(cardHolder)
                .cardExpMonth(cardExpMonth)
                .cardExpYear(cardExpYear)
                .bankName(bankName)
                .build();
    }
}
