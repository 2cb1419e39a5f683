package dev.abone.invoice.model.fiscal;

import dev.abone.contracts.input.Input;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How fiscal documents are made and watched. */
public record FiscalSettings(
        UUID id,
        long version,
        Occasion issueOn,
        boolean alerts,
        int warningDays,
        List<String> recipients,
        Scenario scenario,
        String series,
        String returnSeries,
        String zeroVatReason,
        String exemptionCode,
        boolean unknownBuyerIsConsumer)
        implements Entity {

    @Schema(name = "FiscalOccasion")
    public enum Occasion implements Coded {
        PAYMENT,
        ISSUE
    }

    /** Under a commercial e-Fatura the buyer may accept or reject. */
    @Schema(name = "FiscalScenario")
    public enum Scenario implements Coded {
        BASIC,
        COMMERCIAL
    }

    @Schema(name = "FiscalSettingsInput")
    public record Form(
            @Schema(description = "When a fiscal provider makes the document.") @NotNull
            Occasion issueOn,

            @Schema(description = "Whether violations of the 7-day rule are published and mailed.") @NotNull
            Boolean alerts,

            @Schema(description = "How many days before a violation an invoice is due soon.")
            @NotNull
            @Min(0)
            @Max(SevenDayRule.DAYS)
            Integer warningDays,

            @Schema(description = "Who gets the daily mail, beside the accountants.") @NotNull @Size(max = Limits.ITEMS)
            List<@NotBlank @Email @Size(max = Limits.NAME) String> recipients,

            @NotNull Scenario scenario,

            @NotNull @jakarta.validation.constraints.Pattern(regexp = SERIES, message = NO_SERIES)
            String series,

            @NotNull @jakarta.validation.constraints.Pattern(regexp = SERIES, message = NO_SERIES)
            String returnSeries,

            @Schema(description = "Printed where VAT is 0 without an exemption.") @NotBlank @Size(max = Limits.LINE)
            String zeroVatReason,

            @Schema(description = "For an exempt customer whose exemption names no code and is no export.") @NotNull
            String exemptionCode,

            @Schema(description = "Gives a Turkish buyer without a tax number the consumer's, 11111111111.") @NotNull
            Boolean unknownBuyerIsConsumer)
            implements Input {
        private static final String SERIES = "[A-Z0-9]{3}";
        private static final String NO_SERIES = "must be three capitals or digits";
    }

    public FiscalSettings edited(Form f) {
        if (f.series().equals(f.returnSeries())) {
            throw Problem.invalid("return_series", "must differ from series");
        }
        return new FiscalSettings(
                id,
                version,
                f.issueOn(),
                f.alerts(),
                f.warningDays(),
                f.recipients(),
                f.scenario(),
                f.series(),
                f.returnSeries(),
                f.zeroVatReason().strip(),
                ZeroVat.given("exemption_code", f.exemptionCode()),
                f.unknownBuyerIsConsumer());
    }
}
