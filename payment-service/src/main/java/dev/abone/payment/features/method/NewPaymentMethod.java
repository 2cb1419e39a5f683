package dev.abone.payment.features.method;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.method.PaymentMethodBuilder;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Ibans;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewPaymentMethod(
        @NotNull CollectionMethod type,
        @Size(max = Limits.NAME) @Nullable String label,

        @Schema(description = "A customer's first method is the default anyway.")
        boolean isDefault,

        @Nullable ProviderName provider,

        @Schema(description = "The provider's token for the card. It is stored encrypted and never shown.")
        @Size(min = 1, max = Limits.LINE)
        @Nullable
        String token,

        @Size(max = Limits.CODE) @Nullable String cardBrand,

        @Pattern(regexp = "[0-9]{4}", message = "must be four digits") @Nullable
        String cardLast4,

        @Size(max = Limits.NAME) @Nullable String cardHolder,
        @Min(1) @Max(12) @Nullable Integer cardExpMonth,
        @Min(2000) @Max(2199) @Nullable Integer cardExpYear,
        @Size(max = Limits.CODE) @Nullable String iban,
        @Size(max = Limits.NAME) @Nullable String bankName)
        implements Input {

    /** The method without its token, which is sealed by the caller. */
    PaymentMethod toMethod(UUID customerId, Instant now) {
        onlyFor(CollectionMethod.CARD, "provider", provider);
        onlyFor(CollectionMethod.CARD, "token", token);
        onlyFor(CollectionMethod.CARD, "card_last4", cardLast4);
        onlyFor(CollectionMethod.BANK_TRANSFER, "iban", iban);
        if (type == CollectionMethod.CARD && token == null && (provider != null || cardLast4 == null)) {
            throw Problem.invalid(
                    "token", "is required, unless the card is for display only: then give card_last4 and no provider");
        }
        return PaymentMethodBuilder.builder()
                .id(Ids.next())
                .version(1)
                .customerId(customerId)
                .type(type)
                .label(label)
                .isDefault(isDefault)
                .cardBrand(cardBrand)
                .cardLast4(cardLast4)
                .cardHolder(cardHolder)
                .cardExpMonth(cardExpMonth)
                .cardExpYear(cardExpYear)
                .iban(iban == null ? null : Ibans.given("iban", iban))
                .bankName(bankName)
                .createdAt(now)
                .build();
    }

    private void onlyFor(CollectionMethod fitting, String field, @Nullable Object value) {
        if (value != null && type != fitting) {
            throw Problem.invalid(field, "goes only with the type " + fitting.code());
        }
    }

    @Override
    public String toString() {
        return "NewPaymentMethod[" + type + "]";
    }
}
