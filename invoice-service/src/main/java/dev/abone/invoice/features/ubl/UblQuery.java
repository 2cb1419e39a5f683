package dev.abone.invoice.features.ubl;

import dev.abone.invoice.model.fiscal.ZeroVat;
import dev.abone.invoice.rules.ubl.UblOptions;
import dev.abone.invoice.rules.ubl.UblProfile;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public class UblQuery {
    @QueryParam("profile")
    @Parameter(
            description =
                    "By default that of the recorded document; or else e_arsiv for a person or a foreigner, and the settings' scenario for a company.")
    @Nullable
    UblProfile profile;

    @QueryParam("number")
    @Parameter(
            description =
                    "Such as ABC2027000000001. By default the recorded document's, or else one that follows from Abone's own.")
    @Nullable
    String number;

    @QueryParam("date")
    @Parameter(description = "By default the recorded document's, or else the day of issue.")
    @Nullable
    LocalDate date;

    @QueryParam("exemption_code")
    @Nullable
    String exemptionCode;

    @QueryParam("exemption_reason")
    @Nullable
    String exemptionReason;

    UblOptions options(LocalDate today) {
        if (date != null && date.isAfter(today)) {
            throw Problem.invalid("date", "must not be after today, " + today);
        }
        return new UblOptions(
                profile,
                number,
                date,
                exemptionCode == null ? null : ZeroVat.given("exemption_code", exemptionCode),
                (exemptionReason == null || exemptionReason.isBlank()) ? null : exemptionReason);
    }
}
