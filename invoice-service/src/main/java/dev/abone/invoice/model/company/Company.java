package dev.abone.invoice.model.company;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.currency.RateSource;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Countries;
import dev.abone.values.input.Limits;
import dev.abone.values.input.TaxNumbers;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The business's own details, and how it invoices.
 */
@RecordBuilder
public record Company(
        UUID id,
        long version,
        @Nullable String name,
        @Nullable String taxNumber,
        @Nullable String taxOffice,
        @Nullable String address,
        @Nullable String district,
        @Nullable String city,
        @Nullable String state,
        String country,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String paymentInstructions,
        @Nullable String footer,
        int paymentTermsDays,
        Currency baseCurrency,
        @Nullable RateSource rateSource,
        List<Currency> inactiveCurrencies)
        implements Entity, CompanyBuilder.With {

    @Schema(name = "CompanyInput")
    public record Form(
            @Size(max = Limits.NAME) @Nullable String name,
            @Size(max = Limits.CODE) @Nullable String taxNumber,
            @Size(max = Limits.NAME) @Nullable String taxOffice,
            @Size(max = Limits.LINE) @Nullable String address,
            @Size(max = Limits.NAME) @Nullable String district,
            @Size(max = Limits.NAME) @Nullable String city,
            @Size(max = Limits.NAME) @Nullable String state,
            @NotNull String country,
            @Email @Size(max = Limits.NAME) @Nullable String email,
            @Size(max = Limits.CODE) @Nullable String phone,
            @Size(max = Limits.NOTES) @Nullable String paymentInstructions,
            @Size(max = Limits.NAME) @Nullable String footer,

            @Schema(description = "When an invoice made by hand is due, unless it says.")
            @NotNull
            @Min(0)
            @Max(Limits.DAYS)
            Integer paymentTermsDays,

            @NotNull Currency baseCurrency,

            @Schema(description = "Where rates are fetched from every hour: tcmb or ecb.") @Nullable
            RateSource rateSource)
            implements Input {}

    public Company edited(Form f) {
        if (f.rateSource() == RateSource.MANUAL) {
            throw Problem.invalid("rate_source", "must be tcmb, ecb or null");
        }
        return new Company(
                        id,
                        version,
                        f.name(),
                        TaxNumbers.given("tax_number", f.country(), f.taxNumber()),
                        f.taxOffice(),
                        f.address(),
                        f.district(),
                        f.city(),
                        f.state(),
                        Countries.given("country", f.country()),
                        f.email(),
                        f.phone(),
                        f.paymentInstructions(),
                        f.footer(),
                        f.paymentTermsDays(),
                        f.baseCurrency(),
                        f.rateSource(),
                        inactiveCurrencies)
                .withActive(f.baseCurrency(), true);
    }

    public Company withActive(Currency currency, boolean active) {
        if (!active && currency.equals(baseCurrency)) {
            throw Problem.conflict("base_currency", "The base currency cannot be made inactive.");
        }
        Stream<Currency> others = inactiveCurrencies.stream().filter(other -> !other.equals(currency));
        return withInactiveCurrencies(Stream.concat(others, active ? Stream.empty() : Stream.of(currency))
                .sorted(comparing(Currency::getCurrencyCode))
                .toList());
    }

    public Currency requireActive(Currency currency) {
        if (inactiveCurrencies.contains(currency)) {
            throw Problem.invalid("currency", "is not active: " + currency).coded("currency_inactive");
        }
        return currency;
    }

    public Party asParty() {
        return new Party(
                requireNonNullElse(name, ""),
                email,
                phone,
                taxNumber,
                taxOffice,
                address,
                district,
                city,
                state,
                country);
    }
}
