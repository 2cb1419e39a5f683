package dev.abone.runtime.paging;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.time.Months;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The currency and the months of a report. */
public class MonthsQuery {
    @QueryParam("currency")
    @Parameter(description = "TRY by default.")
    @Nullable
    Currency currency;

    @QueryParam("from")
    @Parameter(description = "A day of the first month.")
    @Nullable
    LocalDate from;

    @QueryParam("to")
    @Parameter(description = "A day of the last month; today by default.")
    @Nullable
    LocalDate to;

    public Currency currency() {
        return requireNonNullElse(currency, Currency.getInstance("TRY"));
    }

    public List<YearMonth> months(LocalDate today) {
        return Months.between(from, to, today);
    }

    public LocalDate lastDay(LocalDate today) {
        return requireNonNullElse(to, today);
    }
}
