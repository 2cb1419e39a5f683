package dev.abone.subscription.features.imports;

import static java.util.Objects.requireNonNullElse;

import dev.abone.sheets.SheetOptions;
import dev.abone.subscription.rules.imports.ImportOptions;
import dev.abone.subscription.rules.imports.Mark;
import dev.abone.subscription.rules.imports.Tracking;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public class ImportQuery {
    @QueryParam("year")
    @Parameter(description = "The year of the sheet's months: last year, this one (the default) or the next.")
    @Nullable
    Integer year;

    @QueryParam("billing_day")
    @Parameter(description = "Of new subscriptions. 1 by default.")
    @Nullable
    Integer billingDay;

    @QueryParam("skip_bad_rows")
    @Nullable
    Boolean skipBadRows;

    @QueryParam("type")
    @Parameter(description = "For rows that name none.")
    @Nullable
    Tracking type;

    @QueryParam("zero")
    @Parameter(description = "What a month's amount of 0 means.")
    Mark.@Nullable Kind zero;

    ImportOptions options(SheetOptions file, LocalDate today) {
        if (year != null && (year < today.getYear() - 1 || year > today.getYear() + 1)) {
            throw Problem.invalid("year", "must be from " + (today.getYear() - 1) + " to " + (today.getYear() + 1));
        }
        if (billingDay != null && (billingDay < 1 || billingDay > 28)) {
            throw Problem.invalid("billing_day", "must be from 1 to 28");
        }
        return new ImportOptions(
                requireNonNullElse(year, today.getYear()),
                requireNonNullElse(billingDay, 1),
                Boolean.TRUE.equals(skipBadRows),
                type,
                zero,
                file);
    }
}
