package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Versioned;
import dev.abone.values.input.Limits;
import dev.abone.values.input.WebLinks;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The business's account at Paraşüt. */
@RecordBuilder
public record ParasutAccount(
        UUID id,
        long version,
        boolean active,
        @Nullable LocalDate since,
        @Nullable Long companyId,
        @Nullable Long accountId,
        @Nullable Long cashAccountId,
        @Nullable Long cardAccountId,
        @Nullable Long usdAccountId,
        @Nullable Long eurAccountId,
        @Nullable Long gbpAccountId,
        String productCode,
        @Nullable String internetSaleUrl,
        boolean roundDown,
        @Nullable String sealedSecrets)
        implements Entity, ParasutAccountBuilder.With {

    @Schema(name = "ParasutAccountInput")
    public record Form(
            @NotNull Boolean active,

            @Schema(
                    description =
                            "Invoices issued or paid from this day on get a document. By default the day of switching on.")
            @Nullable
            LocalDate since,

            @Positive @Nullable Long companyId,

            @Schema(description = "The Paraşüt bank account that payments are recorded to.") @Positive @Nullable
            Long accountId,

            @Schema(description = "In its place, for cash.") @Positive @Nullable
            Long cashAccountId,

            @Schema(description = "In its place, for cards.") @Positive @Nullable
            Long cardAccountId,

            @Schema(description = "In place of those three, for payments in USD.") @Positive @Nullable
            Long usdAccountId,

            @Schema(description = "In place of those three, for payments in EUR.") @Positive @Nullable
            Long eurAccountId,

            @Schema(description = "In place of those three, for payments in GBP.") @Positive @Nullable
            Long gbpAccountId,

            @Schema(description = "The code of the product that every line is booked to.")
            @NotBlank
            @Size(max = Limits.CODE)
            String productCode,

            @Schema(description = "Set if you sell online: e-Arşiv documents are then internet sales.")
            @Size(max = Limits.URL)
            @Nullable
            String internetSaleUrl,

            @Schema(
                    description =
                            "Where no price without VAT gives an invoice's total, its document is made one kuruş lower.")
            @Nullable
            Boolean roundDown,

            @Schema(description = "They replace those that are stored, and are never shown.")
            Secrets.@Valid @Nullable Form credentials)
            implements Input {}

    @Schema(name = "ParasutAccount")
    public record View(
            long version,
            boolean active,
            @Nullable LocalDate since,
            @Nullable Long companyId,
            @Nullable Long accountId,
            @Nullable Long cashAccountId,
            @Nullable Long cardAccountId,
            @Nullable Long usdAccountId,
            @Nullable Long eurAccountId,
            @Nullable Long gbpAccountId,
            String productCode,
            @Nullable String internetSaleUrl,
            boolean roundDown,
            boolean hasCredentials)
            implements Versioned {}

    ParasutAccount edited(Form f, @Nullable String sealed, LocalDate today) {
        if (f.active() && (f.companyId() == null || f.accountId() == null || sealed == null)) {
            throw Problem.invalid(
                    f.companyId() == null ? "company_id" : f.accountId() == null ? "account_id" : "credentials",
                    "is required while the account is active");
        }
        return new ParasutAccount(
                id,
                version,
                f.active(),
                (f.since() == null && f.active()) ? today : f.since(),
                f.companyId(),
                f.accountId(),
                f.cashAccountId(),
                f.cardAccountId(),
                f.usdAccountId(),
                f.eurAccountId(),
                f.gbpAccountId(),
                f.productCode().strip(),
                f.internetSaleUrl() == null
                        ? null
                        : WebLinks.given("internet_sale_url", f.internetSaleUrl())
                                .toString(),
                Boolean.TRUE.equals(f.roundDown()),
                sealed);
    }

    long accountFor(Currency currency, Account funds) {
        Long foreign = switch (currency.getCurrencyCode()) {
            case "USD" -> usdAccountId;
            case "EUR" -> eurAccountId;
            case "GBP" -> gbpAccountId;
            default -> null;
        };
        if (foreign != null) {
            return foreign;
        }
        Long own = funds == Account.CASH ? cashAccountId : funds == Account.PROVIDER_CLEARING ? cardAccountId : null;
        return own != null ? own : requireNonNull(accountId);
    }

    View view() {
        return new View(
                version,
                active,
                since,
                companyId,
                accountId,
                cashAccountId,
                cardAccountId,
                usdAccountId,
                eurAccountId,
                gbpAccountId,
                productCode,
                internetSaleUrl,
                roundDown,
                sealedSecrets != null);
    }
}
