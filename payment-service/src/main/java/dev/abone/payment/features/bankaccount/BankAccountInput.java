package dev.abone.payment.features.bankaccount;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.contracts.input.Input;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Ibans;
import dev.abone.values.input.Images;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of the business's own accounts, shown to the customers of a country who pay by transfer. */
public record BankAccountInput(
        @NotNull String country,
        @Nullable Currency currency,
        @NotBlank @Size(max = Limits.NAME) String bankName,
        @NotBlank @Size(max = Limits.NAME) String accountHolder,
        @Size(max = Limits.CODE) @Nullable String iban,

        @Schema(description = "For a country without IBANs.") @Size(max = Limits.CODE) @Nullable
        String accountNumber,

        @Size(max = Limits.CODE) @Nullable String swift,
        @Size(max = Limits.NOTES) @Nullable String instructions,

        @Schema(description = "The bank's QR code: a PNG or JPEG as a data URI.") @Size(max = Images.LONGEST) @Nullable
        String qrCode,

        boolean archived)
        implements Input {

    BankAccountData toAccount(UUID id, long version) {
        if (iban == null && accountNumber == null) {
            throw Problem.invalid("iban", "is required, or else account_number");
        }
        return new BankAccountData(
                id,
                version,
                Countries.given("country", country),
                currency,
                bankName,
                accountHolder,
                iban == null ? null : Ibans.given("iban", iban),
                accountNumber,
                swift,
                instructions,
                Images.given("qr_code", qrCode),
                archived);
    }
}
